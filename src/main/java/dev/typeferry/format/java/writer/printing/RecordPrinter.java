package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints records, and the classes that stand in for those that would be too wide. */
final class RecordPrinter {
    /** A component as text. {@code member} is null for one that stands for no single member of the JSON. */
    private record Parameter(
            List<String> annotations,
            String declaration,
            String name,
            TypeUse type,
            @Nullable Field member) {
        String oneLine() {
            return SourceText.joined(annotations, declaration);
        }
    }

    private final SourceText text;
    private final DeclarationLinks links;
    private final CodeWriter out;

    RecordPrinter(SourceText text, DeclarationLinks links) {
        this.text = text;
        this.links = links;
        this.out = text.out();
    }

    void print(String name, Struct body, boolean nested) {
        List<Field> components = links.componentsOf(name);
        boolean omitsNull = Lists.any(components, component -> !component.required());
        if (omitsNull) {
            out.line(text.annotation("JsonInclude", "JsonInclude.Include.NON_NULL"));
        }
        if (links.hasVisibleTag(name) && links.inheritsTypeInfo(name)) {
            // Where the record is used by itself, it must not inherit the interface's way of reading.
            out.line(text.annotation("JsonTypeInfo", "use = JsonTypeInfo.Id.NONE"));
        }
        if (Lists.any(links.interfacesOf(name), links::isReadByTrial)) {
            // It would inherit the union's deserializer, which would then call itself.
            out.line(text.annotation("JsonDeserialize"));
        }
        List<Parameter> parameters = new ArrayList<>();
        components.forEach(component -> parameters.add(parameter(component, omitsNull, JavaTypes.fitsRecord(body))));
        Field others = body.others();
        if (others != null) {
            TypeUse map = links.types().of(others);
            String start = JavaTypes.fitsRecord(body) ? "" : " = new " + text.use("LinkedHashMap") + "<>()";
            List<String> annotations = Lists.concat(
                    List.of(text.annotation("JsonAnySetter"), text.annotation("JsonAnyGetter")),
                    text.annotationsOf(map));
            parameters.add(
                    new Parameter(annotations, text.type(map) + " " + others.name() + start, others.name(), map, null));
        }
        List<String> interfaces =
                Lists.concat(links.interfacesOf(name), body.closed() ? List.of(UsedNames.CLOSED) : List.of());
        String tail = interfaces.isEmpty() ? "" : " implements " + String.join(", ", interfaces);
        if (JavaTypes.fitsRecord(body)) {
            record("public record ", name, parameters, tail);
            body(name, parameters, links.hasBuilder(name) ? new BuilderPrinter(name, text, links) : null);
        } else {
            text.openBlock(
                    "public " + (nested ? "static " : "") + "final class " + name + tail,
                    () -> parameters.forEach(parameter -> field(name, parameter)));
        }
    }

    /** A record that stands in JSON for the one value that it holds. */
    void wrapper(String start, String name, TypeUse value, String tail) {
        List<String> annotations = Lists.concat(List.of(text.annotation("JsonValue")), text.annotationsOf(value));
        List<Parameter> only = List.of(new Parameter(annotations, text.type(value) + " value", "value", value, null));
        record(start, name, only, tail);
        body(name, only, null);
    }

    private void body(String name, List<Parameter> parameters, @Nullable BuilderPrinter builder) {
        boolean hasSecret =
                Lists.any(parameters, parameter -> parameter.type().innermost().secret());
        if (!hasSecret && builder == null) {
            out.write(" {}");
            return;
        }
        text.openBlock("", () -> {
            if (hasSecret) {
                discreetToString(name, parameters);
            }
            if (builder != null) {
                builder.print();
            }
        });
    }

    /** Records get logged, so one with a password does not print it. */
    private void discreetToString(String name, List<Parameter> parameters) {
        List<String> parts = parameters.stream()
                .map(each -> each.name() + (each.type().innermost().secret() ? "=***\"" : "=\" + " + each.name()))
                .toList();
        out.line(text.annotation("Override"));
        text.block("public String toString()", () -> {
            out.write("return \"" + name + "[" + parts.get(0));
            text.continued(
                    () -> parts.stream().skip(1).forEach(part -> out.endLine().write("+ \", " + part)));
            out.line(" + \"]\";");
        });
    }

    void closedInterface() {
        out.line("/** Makes Jackson refuse the members that a type does not declare. */");
        text.block("interface " + UsedNames.CLOSED, () -> {
            out.line(text.annotation("JsonAnySetter"));
            text.block(
                    "default void refuseUnknownMember(String name, Object value)",
                    () -> out.line("throw new IllegalArgumentException(\"Unknown member: \" + name);"));
        });
    }

    private Parameter parameter(Field component, boolean omitsNull, boolean inRecord) {
        List<String> annotations = new ArrayList<>();
        if (inRecord && component.meta().annotations().deprecation() != null) {
            annotations.add("@Deprecated");
        }
        String jsonName =
                component.name().equals(component.jsonName()) ? "" : JavaLiterals.string(component.jsonName());
        if (component.required() && component.type().nullable()) {
            annotations.add(text.annotation(
                    "JsonProperty", (jsonName.isEmpty() ? "" : "value = " + jsonName + ", ") + "required = true"));
            if (omitsNull) {
                annotations.add(text.annotation("JsonInclude", "JsonInclude.Include.ALWAYS"));
            }
        } else if (!jsonName.isEmpty()) {
            annotations.add(text.annotation("JsonProperty", jsonName));
        }
        TypeUse type = links.types().of(component);
        annotations.addAll(text.annotationsOf(type));
        return new Parameter(annotations, text.type(type) + " " + component.name(), component.name(), type, component);
    }

    private void record(String start, String name, List<Parameter> parameters, String tail) {
        String head = start + name + "(";
        String end = ")" + tail;
        int length = head.length()
                + (end + " {}").length()
                + parameters.stream()
                        .mapToInt(parameter -> parameter.oneLine().length() + 2)
                        .sum();
        if (length <= text.room() || parameters.isEmpty()) {
            out.write(head);
            for (int i = 0; i < parameters.size(); i++) {
                out.write(i == 0 ? "" : ", ");
                write(name, parameters.get(i), true);
            }
            out.write(end);
            return;
        }
        out.write(head);
        text.continued(() -> {
            for (int i = 0; i < parameters.size(); i++) {
                out.line(i == 0 ? "" : ",");
                Parameter parameter = parameters.get(i);
                int after = i + 1 < parameters.size() ? 1 : tail.isEmpty() ? ") {}".length() : 1;
                write(name, parameter, parameter.oneLine().length() + after <= text.room());
            }
            if (tail.isEmpty()) {
                out.write(end);
            } else {
                out.line(")").write(tail.strip());
            }
        });
    }

    private void write(String owner, Parameter parameter, boolean oneLine) {
        int start = out.offset();
        if (oneLine) {
            out.write(parameter.oneLine());
        } else {
            parameter.annotations().forEach(out::line);
            out.write(parameter.declaration());
        }
        Field member = parameter.member();
        if (member != null) {
            text.marks().mark(owner, member.jsonName(), member.meta().span(), start);
        }
    }

    private void field(String owner, Parameter parameter) {
        out.blankLine();
        Field member = parameter.member();
        if (member != null) {
            JavadocPrinter.write(text, member.meta().annotations(), List.of());
        }
        write(
                owner,
                new Parameter(
                        parameter.annotations(),
                        "public " + parameter.declaration(),
                        parameter.name(),
                        parameter.type(),
                        member),
                false);
        out.line(";");
    }
}
