package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.Output;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of one compilation unit below its imports, and the imports that it needs. */
final class SourceText {
    private static final int WIDTH = 120;
    private static final int INDENT = 4;
    private static final Pattern LIBRARY_NAME = Pattern.compile("#(\\w+)");

    private final CodeWriter out;
    private final TextMarks marks;
    private final DeclarationLinks links;
    private final Set<String> imports = new TreeSet<>();
    private int column;

    SourceText(DeclarationLinks links, boolean sourceMap, Job job) {
        this.out = new CodeWriter(job);
        this.links = links;
        this.marks = new TextMarks(out, sourceMap);
    }

    CodeWriter out() {
        return out;
    }

    TextMarks marks() {
        return marks;
    }

    /** How many characters a line has room for at this depth. */
    int room() {
        return WIDTH - column;
    }

    /** One level deeper, which in Java is two of the code writer's. */
    void indented(Runnable body) {
        column += INDENT;
        out.indented(() -> out.indented(body));
        column -= INDENT;
    }

    /** The lines that continue a declaration, two levels deeper. */
    void continued(Runnable body) {
        indented(() -> indented(body));
    }

    void block(String head, Runnable body) {
        openBlock(head, body);
        out.endLine();
    }

    /** As {@link #block}, but the last line stays open, as that of a declaration does until its end is marked. */
    void openBlock(String head, Runnable body) {
        column += INDENT;
        out.block(head + " {", "}", () -> out.indented(body));
        column -= INDENT;
    }

    /** Imports a name of the library and returns it, or returns it in full where a declared type would hide it. */
    String use(String name) {
        String qualified = UsedNames.qualified(name, links.types().style().jackson2());
        String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
        if (links.declares(simple)) {
            return qualified;
        } else if (!qualified.startsWith("java.lang.")) {
            imports.add(qualified);
        }
        return simple;
    }

    /** A name for a variable that hides no declared type, which may be in lower case too. */
    String variable(String wanted) {
        return links.declares(wanted) ? variable(wanted + "_") : wanted;
    }

    String annotation(String name) {
        return "@" + use(name);
    }

    String annotation(String name, String arguments) {
        return arguments.isEmpty() ? annotation(name) : annotation(name) + "(" + arguments + ")";
    }

    /** The annotations by which a value is read and checked, to stand before {@link #type}. */
    List<String> annotationsOf(TypeUse type) {
        List<String> annotations = formatOf(type);
        annotations.addAll(checksOf(type));
        return annotations;
    }

    /** Jackson moves a date-time to UTC unless it is told not to. */
    List<String> formatOf(TypeUse type) {
        List<String> annotations = new ArrayList<>();
        if (type.innermost().is("OffsetDateTime")) {
            annotations.add(annotation("JsonFormat", "without = JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE"));
        }
        return annotations;
    }

    /** A type with the checks of its type arguments. */
    String type(TypeUse type) {
        return spell(type, List.of(), this::checkedArgument);
    }

    private String checkedArgument(TypeUse argument) {
        return spell(argument, checksOf(argument), this::checkedArgument);
    }

    String bareType(TypeUse type) {
        return spell(type, List.of(), this::bareType);
    }

    /** Writes {@code head(a, b)tail} on one line if it fits, and else each item on its own. The last line stays open. */
    void list(String head, List<String> items, String tail) {
        String oneLine = head + "(" + String.join(", ", items) + ")" + tail;
        if (oneLine.length() <= room() || items.isEmpty()) {
            out.write(oneLine);
        } else {
            out.line(head + "(");
            continued(() -> lines(items));
            out.write(")" + tail);
        }
    }

    /** One item a line, with commas between them. The last line stays open. */
    void lines(List<String> items) {
        for (int i = 0; i < items.size(); i++) {
            out.write(items.get(i));
            if (i + 1 < items.size()) {
                out.line(",");
            }
        }
    }

    /** Writes a fixed piece of code, in which {@code #Name} is a name of the library. */
    void template(String code) {
        LIBRARY_NAME
                .matcher(code)
                .replaceAll(name -> use(name.group(1)))
                .lines()
                .forEach(out::line);
    }

    /** Writes a method of one statement, after an empty line. */
    void method(String head, String statement) {
        out.blankLine();
        block(head, () -> out.line(statement));
    }

    static String joined(List<String> annotations, String declaration) {
        return annotations.isEmpty() ? declaration : String.join(" ", annotations) + " " + declaration;
    }

    Output.File toFile(String packageName, String typeName) {
        CodeWriter header =
                out.another().line("// Generated by Typeferry. Do not edit: change the source and convert it again.");
        header.line("package " + packageName + ";").blankLine();
        imports.forEach(name -> header.line("import " + name + ";"));
        header.blankLine();
        String path = packageName.replace('.', '/') + "/" + typeName + ".java";
        return new Output.File(path, header.toString() + out, marks.toList(header.offset()));
    }

    private String spell(TypeUse type, List<String> checks, Function<TypeUse, String> argument) {
        String full = type.declared() ? type.name() : use(type.name());
        boolean marked = type.nullable() && links.types().style().nullness();
        // The annotations of a type follow its package: java.util.@Nullable Optional.
        int simple = full.lastIndexOf('.') + 1;
        String name = full.substring(0, simple)
                + joined(
                        marked ? Lists.concat(checks, List.of(annotation("Nullable"))) : checks,
                        full.substring(simple));
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(argument).collect(Collectors.joining(", ", name + "<", ">"));
    }

    List<String> checksOf(TypeUse type) {
        List<String> annotations = new ArrayList<>();
        type.checks().forEach(check -> annotations.add(annotation(check.name(), check.arguments())));
        if (type.declared() && links.hasChecks(type.name())) {
            annotations.add(annotation("Valid"));
        }
        return annotations;
    }
}
