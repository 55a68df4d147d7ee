package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.format.TextMarks;
import dev.typeferry.model.Meta;
import dev.typeferry.text.CodeWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class or an alias, ready to be printed.
 *
 * @param head the base of a class, or the type of an alias
 * @param uses all names that it needs declared or imported
 */
record Statement(String name, Meta meta, Kind kind, Expression head, List<Member> members, Set<String> uses) {
    enum Kind {
        /** Its hints and rules are evaluated only after its module has loaded. */
        CLASS("annotations"),
        ALIAS("TypeAlias"),
        /** An alias whose type is a text, which may hold names that are declared later. */
        DEFERRED("TypeAliasType");

        private final String needs;

        Kind(String needs) {
            this.needs = needs;
        }
    }

    /**
     * A line of a class's body, with its docstring.
     *
     * @param jsonName that of a field, for the source map
     */
    record Member(
            String before,
            Expression value,
            @Nullable Expression preset,
            @Nullable String jsonName,
            Meta meta) {}

    Statement(String name, Meta meta, Kind kind, Expression head, List<Member> members) {
        this(name, meta, kind, head, members, namesIn(kind, head, members));
    }

    private static Set<String> namesIn(Kind kind, Expression head, List<Member> members) {
        Set<String> names = new LinkedHashSet<>(List.of(kind.needs));
        head.addNamesTo(names);
        for (Member member : members) {
            member.value().addNamesTo(names);
            if (member.preset() != null) {
                member.preset().addNamesTo(names);
            }
        }
        return names;
    }

    boolean isClass() {
        return kind == Kind.CLASS;
    }

    Statement deferred() {
        Expression type = head.items().isEmpty() ? head.annotated(List.of(Expression.name("_as_is"))) : head;
        return new Statement(name, meta, Kind.DEFERRED, type, members);
    }

    void write(CodeWriter out, TextMarks marks) {
        if (kind == Kind.ALIAS) {
            writeAlias(name + ": TypeAlias = ", head, out, marks);
        } else if (kind == Kind.DEFERRED) {
            Expression type = text(PythonLiterals.string(head.toString()));
            writeAlias(name + " = ", call("TypeAliasType", text(PythonLiterals.string(name)), type), out, marks);
        } else {
            writeClass(out, marks);
        }
    }

    private void writeClass(CodeWriter out, TextMarks marks) {
        int start = out.offset();
        out.write("class " + name + "(" + head + "):").indented(() -> writeBody(out, marks));
        marks.mark(name, null, meta.span(), start);
        out.endLine();
    }

    private void writeAlias(String before, Expression type, CodeWriter out, TextMarks marks) {
        int start = out.offset();
        type.write(before, "", 0, out);
        marks.mark(name, null, meta.span(), start);
        Docstring.of(meta.annotations(), name, 0).write(out);
        out.endLine();
    }

    /** An empty line sets apart each member that has a docstring, and each that is no field. */
    private void writeBody(CodeWriter out, TextMarks marks) {
        Docstring previous = Docstring.of(meta.annotations(), name, 1);
        previous.write(out);
        if (members.isEmpty() && previous.isEmpty()) {
            out.endLine().write("pass");
        }
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Docstring own = Docstring.of(member.meta().annotations(), member.before(), 1);
            out.endLine();
            if (!previous.isEmpty()
                    || (i > 0 && (!own.isEmpty() || member.before().startsWith("_")))) {
                out.blankLine();
            }
            int start = out.offset();
            member.value().write(member.before(), member.preset() == null ? "" : " = " + member.preset(), 1, out);
            if (member.jsonName() != null) {
                marks.mark(name, member.jsonName(), member.meta().span(), start);
            }
            own.write(out);
            previous = own;
        }
    }
}
