package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SdlPrinter;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Prints a schema as a file for each source file. Together they are the schema, and {@code # import} lines link them. */
final class SdlSplitter {
    /** A type, or a directive under its name with {@code @}. */
    private record Item(String name, Span span) {}

    private final Schema schema;
    private final Job job;
    private final SortedMap<String, List<Item>> files;
    private final Map<String, String> pathsByName;

    SdlSplitter(Schema schema, SplitLayout layout, Job job) {
        this.job = job;
        this.schema = schema;
        List<Item> items = new ArrayList<>();
        schema.directives()
                .values()
                .forEach(directive -> items.add(new Item("@" + directive.name(), directive.span())));
        schema.types().values().forEach(type -> items.add(new Item(type.name(), type.span())));
        this.files = layout.assign(items, Item::span);
        this.pathsByName = SplitLayout.pathsByName(files, Item::name);
    }

    /** The schema's own block stands with its query type. */
    List<Output.File> print() {
        TypeRef query = schema.roots().get(Operation.QUERY);
        String main = query == null ? files.firstKey() : pathsByName.getOrDefault(query.name(), files.firstKey());
        List<Output.File> printed = new ArrayList<>();
        files.forEach((path, items) -> printed.add(print(path, items, path.equals(main))));
        return printed;
    }

    private Output.File print(String path, List<Item> items, boolean isMain) {
        List<DirectiveDeclaration> directives = new ArrayList<>();
        List<Declaration> types = new ArrayList<>();
        Set<String> used = new TreeSet<>();
        for (Item item : items) {
            if (item.name().startsWith("@")) {
                DirectiveDeclaration directive = Objects.requireNonNull(
                        schema.directives().get(item.name().substring(1)));
                directives.add(directive);
                addFields(directive.arguments(), used);
            } else {
                types.add(schema.get(item.name()));
                addType(schema.get(item.name()), used);
            }
        }
        if (isMain) {
            schema.roots().values().forEach(root -> used.add(root.name()));
            addDirectives(schema.ownDirectives(), used);
        }
        SdlPrinter.Printed printed =
                SdlPrinter.print(imports(used, path), isMain ? schema : null, directives, types, job);
        return new Output.File(path, printed.text(), printed.marks());
    }

    private List<String> imports(Set<String> used, String from) {
        Map<String, List<String>> byPath = new TreeMap<>();
        for (String name : used) {
            String path = pathsByName.getOrDefault(name, from);
            if (!path.equals(from)) {
                byPath.computeIfAbsent(SplitLayout.relative(from, path), unused -> new ArrayList<>())
                        .add(name);
            }
        }
        return byPath.entrySet().stream()
                .map(file -> "import " + String.join(", ", file.getValue()) + " from \"" + file.getKey() + "\"")
                .toList();
    }

    private static void addType(Declaration type, Set<String> used) {
        type.related().forEach(related -> used.add(related.name()));
        addDirectives(type.directives(), used);
        addFields(type.fields(), used);
        type.values().forEach(value -> addDirectives(value.directives(), used));
    }

    private static void addFields(List<Field> fields, Set<String> used) {
        for (Field field : fields) {
            used.add(field.type().name());
            addDirectives(field.directives(), used);
            addFields(field.arguments(), used);
        }
    }

    private static void addDirectives(List<DirectiveUse> directives, Set<String> used) {
        directives.forEach(directive -> used.add("@" + directive.name()));
    }
}
