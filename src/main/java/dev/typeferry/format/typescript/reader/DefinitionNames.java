package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Chooses the names of definitions: as declared where that is free, and readable ones for the rest. */
final class DefinitionNames {
    private static final int LONGEST_NAME = 80;
    private static final int DEEPEST_ARGUMENT = 4;

    private final UniqueNames taken = new UniqueNames();
    private final Set<String> invented = new HashSet<>();
    private final @Nullable String separator;
    private final Job job;

    DefinitionNames(@Nullable String separator, Job job) {
        this.separator = separator;
        this.job = job;
    }

    boolean keepsNamespaces() {
        return separator != null;
    }

    /** Takes the name for a type that is exported or declared in some namespaces. */
    String claim(List<String> path, String name, Symbol symbol) {
        String wanted = separator == null ? name : String.join(separator, Lists.concat(path, List.of(name)));
        if (taken.reserve(wanted)) {
            return wanted;
        }
        String qualifier = path.isEmpty() ? moduleName(symbol.source()) : String.join("_", path);
        String given = claimInvented(qualified(qualifier, name));
        job.report(
                Code.NAME_CHANGED,
                symbol.type().heading().span(),
                "Another type is named " + wanted + " too, so this one is named " + given + ".");
        return given;
    }

    /** Takes a name that was made up, which nobody expects in a particular form. */
    String claimInvented(String name) {
        String given = taken.claim(name);
        invented.add(given);
        return given;
    }

    boolean isInvented(String name) {
        return invented.contains(name);
    }

    private static String qualified(String qualifier, String name) {
        String prefix = Words.pascalCase(qualifier);
        boolean helps = !prefix.isEmpty() && Character.isLetter(prefix.charAt(0)) && !prefix.equalsIgnoreCase(name);
        return helps ? prefix + Words.capitalize(name) : name;
    }

    /** A symbol's name, or that of its file if it is a default export without one. */
    static String ofDeclared(Symbol symbol) {
        if (!symbol.name().equals(Statement.DEFAULT_EXPORT)) {
            return symbol.name();
        }
        String name = Words.pascalCase(moduleName(symbol.source()));
        return name.isEmpty() ? "Default" : name;
    }

    /** The name of a file, or that of its folder for an index file. */
    private static String moduleName(Source source) {
        String path = FilePaths.of(source);
        String stem = FilePaths.stem(path);
        return stem.equals("index") ? FilePaths.stem(path.substring(0, path.lastIndexOf('/') + 1)) : stem;
    }

    /** {@code PageOfUser} for {@code Page<User>}; null where an argument has no short name. */
    static @Nullable String ofInstance(Named instance) {
        return describe(instance, 0);
    }

    private static @Nullable String describe(TsShape shape, int depth) {
        if (depth > DEEPEST_ARGUMENT) {
            return null;
        } else if (shape instanceof Named named) {
            String name = depth == 0 ? named.symbol.name() : Words.pascalCase(named.symbol.name());
            return named.writtenArguments.isEmpty() ? name : join(name + "Of", named.writtenArguments, "And", depth);
        } else if (shape instanceof Primitive primitive) {
            return Words.capitalize(primitive.word());
        } else if (shape instanceof Literal literal) {
            String words = Words.pascalCase(literal.text());
            return words.isEmpty() ? null : words;
        } else if (shape instanceof ArrayShape array) {
            String element = describe(array.element(), depth + 1);
            return element == null ? null : element + "Array";
        }
        return shape instanceof UnionShape union ? join("", union.members(), "Or", depth) : null;
    }

    private static @Nullable String join(String prefix, List<TsShape> shapes, String separator, int depth) {
        StringJoiner name = new StringJoiner(separator, prefix, "");
        for (TsShape shape : shapes) {
            String part = describe(shape, depth + 1);
            if (part == null || name.add(part).length() > LONGEST_NAME) {
                return null;
            }
        }
        return name.toString();
    }
}
