package dev.typeferry.format.graphql.syntax;

import dev.typeferry.format.Output;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.ControlCharacters;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints a schema as SDL, and notes where each type and field stands. */
public final class SdlPrinter {
    private static final int WIDTH = 100;

    /** The text of a schema, with the places of its types and fields. */
    public record Printed(String text, List<Output.Mark> marks) {}

    private final CodeWriter out;
    private final List<Output.Mark> marks = new ArrayList<>();

    private SdlPrinter(Job job) {
        this.out = new CodeWriter(job);
    }

    public static Printed print(Schema schema, Job job) {
        return print(
                List.of(), schema, schema.directives().values(), schema.types().values(), job);
    }

    /**
     * Prints a part of a schema, under some lines of comment.
     *
     * @param whole the schema, if this part is to state its roots and its own directives
     */
    public static Printed print(
            List<String> comments,
            @Nullable Schema whole,
            Collection<DirectiveDeclaration> directives,
            Collection<Declaration> types,
            Job job) {
        SdlPrinter printer = new SdlPrinter(job);
        comments.forEach(comment -> printer.out.line("# " + ControlCharacters.escape(comment)));
        if (whole != null && whole.hasSchemaBlock()) {
            printer.out.blankLine();
            printer.schemaBlock(whole);
        } else if (whole != null && !whole.ownDirectives().isEmpty()) {
            printer.out.blankLine().write("extend schema");
            printer.directives(whole.ownDirectives());
            printer.out.endLine();
        }
        directives.forEach(printer::directiveDeclaration);
        types.forEach(printer::declaration);
        return new Printed(printer.out.toString(), printer.marks);
    }

    private void schemaBlock(Schema schema) {
        Map<Operation, TypeRef> roots = schema.roots();
        out.write("schema");
        directives(schema.ownDirectives());
        out.block(
                        " {",
                        "}",
                        () -> roots.forEach((operation, root) -> out.line(operation.keyword() + ": " + root.name())))
                .endLine();
    }

    private void directiveDeclaration(DirectiveDeclaration directive) {
        out.blankLine();
        description(directive.description());
        out.write("directive @").write(directive.name());
        arguments(directive.arguments());
        out.write(directive.repeatable() ? " repeatable on " : " on ").line(String.join(" | ", directive.locations()));
    }

    private void declaration(Declaration type) {
        out.blankLine();
        description(type.description());
        int start = out.offset();
        int ownMark = marks.size();
        out.write(type.kind().keyword()).write(" ").write(type.name());
        List<String> related = type.related().stream().map(TypeRef::name).toList();
        if (!type.interfaces().isEmpty()) {
            out.write(" implements ").write(String.join(" & ", related));
        }
        directives(type.directives());
        if (type.kind() == Declaration.Kind.UNION && !related.isEmpty()) {
            unionMembers(related, out.offset() - start);
        } else if (!type.fields().isEmpty() || !type.values().isEmpty()) {
            out.block(" {", "}", () -> members(type));
        }
        marks.add(ownMark, new Output.Mark(type.name(), null, type.span(), start, out.offset()));
        out.endLine();
    }

    private void unionMembers(List<String> members, int column) {
        String oneLine = " = " + String.join(" | ", members);
        if (column + oneLine.length() <= WIDTH) {
            out.write(oneLine);
        } else {
            out.write(" =")
                    .indented(() ->
                            members.forEach(member -> out.endLine().write("| ").write(member)));
        }
    }

    private void members(Declaration type) {
        lines(type.fields(), Field::description, field -> {
            int start = out.offset();
            field(field);
            marks.add(new Output.Mark(type.name(), field.name(), field.span(), start, out.offset()));
        });
        lines(type.values(), EnumValue::description, value -> {
            out.write(value.name());
            directives(value.directives());
        });
    }

    /** One member a line. A blank line sets off each that has a description. */
    private <T> void lines(List<T> members, Function<T, @Nullable String> descriptionOf, Consumer<T> print) {
        for (int i = 0; i < members.size(); i++) {
            String description = descriptionOf.apply(members.get(i));
            if (i > 0 && (description != null || descriptionOf.apply(members.get(i - 1)) != null)) {
                out.endLine();
            }
            description(description);
            print.accept(members.get(i));
            out.endLine();
        }
    }

    private void field(Field field) {
        out.write(field.name());
        arguments(field.arguments());
        out.write(": ").write(field.type().text());
        if (field.defaultValue() != null) {
            out.write(" = ").write(field.defaultValue().text());
        }
        directives(field.directives());
    }

    private void arguments(List<Field> arguments) {
        if (arguments.stream().anyMatch(argument -> argument.description() != null)) {
            out.block("(", ")", () -> lines(arguments, Field::description, this::field));
        } else if (!arguments.isEmpty()) {
            for (int i = 0; i < arguments.size(); i++) {
                out.write(i == 0 ? "(" : ", ");
                field(arguments.get(i));
            }
            out.write(")");
        }
    }

    private void directives(List<DirectiveUse> directives) {
        directives.forEach(directive -> out.write(" ").write(directive.text()));
    }

    private void description(@Nullable String text) {
        if (text == null) {
            return;
        }
        if (!Strings.fitsBlock(text)) {
            out.line(Strings.quote(text));
            return;
        }
        String escaped = text.replace(Strings.BLOCK_QUOTE, Strings.ESCAPED_BLOCK_QUOTE);
        if (text.length() <= WIDTH && text.indexOf('\n') < 0 && !text.endsWith("\"") && !text.endsWith("\\")) {
            out.write(Strings.BLOCK_QUOTE).write(escaped).line(Strings.BLOCK_QUOTE);
        } else {
            out.line(Strings.BLOCK_QUOTE);
            escaped.lines().forEach(out::line);
            out.line(Strings.BLOCK_QUOTE);
        }
    }
}
