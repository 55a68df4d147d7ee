package dev.typeferry.format.python.writer;

import dev.typeferry.format.TextMarks;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.nominal.Descriptions;
import dev.typeferry.text.CodeWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.TypeDeclaration.Wrapper;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;
import java.text.Normalizer;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A class or an alias, ready to be printed.
 *
 * @param head the bases of a class, or the type of an alias
 * @param isAlias an alias is evaluated when its module loads, and the hints and rules of a class only later
 */
record Statement(String name, Meta meta, Expression head, boolean isAlias, List<Member> members) {
    /**
     * A line of a class's body, with its docstring.
     *
     * @param jsonName that of a field, for the source map
     */
    record Member(String before, Expression value, @Nullable Expression preset, @Nullable String jsonName, Meta meta) {}

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    /** All names that it needs declared or imported. */
    Set<String> uses() {
        Set<String> names = new LinkedHashSet<>();
        head.addNamesTo(names);
        for (Member member : members) {
            member.value().addNamesTo(names);
            if (member.preset() != null) {
                member.preset().addNamesTo(names);
            }
        }
        return names;
    }

    /** This alias with its type as a text, which may hold names that are declared later. */
    void writeDeferred(CodeWriter out, TextMarks marks) {
        Expression type = text(PythonLiterals.string(head.toString()));
        writeAlias(name + " = ", call("TypeAliasType", text(PythonLiterals.string(name)), type), out, marks);
    }

    void write(CodeWriter out, TextMarks marks) {
        if (isAlias) {
            writeAlias(name + ": TypeAlias = ", head, out, marks);
            return;
        }
        int start = out.offset();
        head.write("class " + name + "(", "):", 0, out);
        out.endLine().indented(() -> writeBody(out, marks));
        marks.mark(name, null, meta.span(), start);
        out.endLine();
    }

    private void writeAlias(String before, Expression type, CodeWriter out, TextMarks marks) {
        int start = out.offset();
        type.write(before, "", 0, out);
        marks.mark(name, null, meta.span(), start);
        writeDocstring(docstringOf(meta, 0), 0, out.endLine(), true);
    }

    /** Leaves the last line open. */
    private void writeBody(CodeWriter out, TextMarks marks) {
        List<String> docstring = docstringOf(meta, 1);
        writeDocstring(docstring, 1, out, false);
        if (members.isEmpty() && docstring.isEmpty()) {
            out.write("pass");
        }
        boolean isFirst = docstring.isEmpty();
        boolean apart = !docstring.isEmpty();
        for (Member member : members) {
            List<String> own = docstringOf(member.meta(), 1);
            if (!isFirst) {
                out.endLine();
                if (apart || !own.isEmpty() || member.before().startsWith("_")) {
                    out.blankLine();
                }
            }
            int start = out.offset();
            member.value().write(member.before(), member.preset() == null ? "" : " = " + member.preset(), 1, out);
            if (member.jsonName() != null) {
                marks.mark(name, member.jsonName(), member.meta().span(), start);
            }
            if (!own.isEmpty()) {
                writeDocstring(own, 1, out.endLine(), false);
            }
            isFirst = false;
            apart = !own.isEmpty();
        }
    }

    private static void writeDocstring(List<String> lines, int depth, CodeWriter out, boolean endsLine) {
        if (lines.isEmpty()) {
            return;
        }
        String first = lines.get(0);
        out.write("\"\"\"");
        if (lines.size() == 1 && !first.endsWith("\"") && first.length() + 6 <= roomAt(depth)) {
            out.write(first);
        } else {
            lines.forEach(out::line);
        }
        out.write("\"\"\"");
        if (endsLine) {
            out.endLine();
        }
    }

    /** The source's line breaks are kept, since they may be those of a list. */
    private static List<String> docstringOf(Meta meta, int depth) {
        Annotations said = meta.annotations();
        if (said.isEmpty()) {
            return List.of();
        }
        String reason = said.deprecation();
        String text = Descriptions.of(said) + (reason == null ? "" : reason.isBlank() ? "\n\nDeprecated." : "\n\nDeprecated: " + reason);
        List<String> lines = new ArrayList<>();
        for (String line : text.isBlank() ? new String[0] : LINE_BREAK.split(text.strip())) {
            wrap(PythonLiterals.inDocstring(line.stripTrailing()), roomAt(depth) - 3, lines);
        }
        return lines;
    }

    private static void wrap(String line, int room, List<String> lines) {
        int start = 0;
        while (line.length() - start > room) {
            int space = line.lastIndexOf(' ', start + room);
            space = space > start ? space : line.indexOf(' ', start + room);
            if (space < 0) {
                break;
            }
            lines.add(line.substring(start, space).stripTrailing());
            start = space + 1;
        }
        lines.add(line.substring(start));
    }

    private static int roomAt(int depth) {
        return Expression.LINE - depth * Expression.INDENT.length();
    }
}
