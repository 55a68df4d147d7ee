package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints the builder of a record, and the record's methods that lead to it. */
final class BuilderPrinter {
    private final SourceText text;
    private final JavaTypes types;
    private final CodeWriter out;
    private final String record;
    private final Struct body;
    private final List<Field> components;
    private final String builder;
    private final boolean isRead;
    private final UniqueNames methods = new UniqueNames();

    BuilderPrinter(String record, SourceText text, DeclarationLinks links) {
        this.text = text;
        this.types = links.types();
        this.out = text.out();
        this.record = record;
        this.body = (Struct) links.bodyOf(record);
        this.components = Stream.concat(links.componentsOf(record).stream(), Stream.ofNullable(body.others()))
                .toList();
        this.isRead = links.isReadByBuilder(record);
        // The builder must not hide a type that it uses, nor have the name of one around it.
        UniqueNames inUse = new UniqueNames();
        inUse.reserve(record);
        for (Field component : components) {
            types.of(component).traverse(type -> inUse.reserve(type.name()));
            methods.reserve(component.name());
        }
        this.builder = inUse.claim(links.isOtherType("Builder") ? "RecordBuilder" : "Builder");
    }

    void print() {
        text.method(
                "public static " + builder + " " + methods.claim("builder") + "()", "return new " + builder + "();");
        out.blankLine();
        text.block("public " + builder + " " + methods.claim("toBuilder") + "()", () -> {
            out.line(builder + " copy = new " + builder + "();");
            components.forEach(each -> out.line("copy." + each.name() + " = this." + each.name() + ";"));
            out.line("return copy;");
        });
        if (isRead) {
            out.blankLine().line("/** Jackson tells an absent member from null only when it calls setters. */");
            out.line(text.annotation("JsonCreator", "mode = JsonCreator.Mode.DELEGATING"));
            text.block(
                    "private static " + record + " of(" + builder + " read)", () -> out.line("return read.build();"));
        }
        out.blankLine();
        String interfaces = isRead && body.closed() ? " implements " + UsedNames.CLOSED : "";
        text.block("public static final class " + builder + interfaces, () -> {
            components.forEach(this::field);
            out.blankLine().line("private " + builder + "() {}");
            constructorForJackson();
            components.forEach(this::setter);
            out.blankLine();
            text.block("public " + record + " build()", () -> {
                text.list(
                        "return new " + record,
                        components.stream().map(this::argument).toList(),
                        ";");
                out.endLine();
            });
        });
    }

    /** A required constant is there from the start, and a required list empty, unless Jackson must notice their lack. */
    private void field(Field component) {
        String declaration = "private " + text.bareType(types.of(component).orNull()) + " " + component.name();
        boolean isPreset = !isRead && component.required();
        if (isMap(component)) {
            List<String> annotations = isRead
                    ? Lists.concat(List.of(text.annotation("JsonAnySetter")), text.formatOf(types.of(component)))
                    : List.of();
            out.line(SourceText.joined(annotations, declaration + " = new " + text.use("LinkedHashMap") + "<>();"));
        } else if (isPreset && component.type().constant() instanceof JsonString only) {
            out.line(declaration + " = " + JavaLiterals.of(only) + ";");
        } else if (isPreset && types.of(component).is("List")) {
            out.line(declaration + " = List.of();");
        } else {
            out.line(declaration + ";");
        }
    }

    /** Jackson enforces {@code required = true} only on the parameters of a constructor. */
    private void constructorForJackson() {
        List<Field> demanded = Lists.filter(
                components, each -> isRead && each.required() && each.type().nullable());
        if (demanded.isEmpty()) {
            return;
        }
        List<String> parameters = new ArrayList<>();
        for (Field each : demanded) {
            String property = "value = " + JavaLiterals.string(each.jsonName()) + ", required = true";
            parameters.add(text.annotation("JsonProperty", property) + " " + text.bareType(types.of(each)) + " "
                    + each.name());
        }
        out.blankLine().line(text.annotation("JsonCreator", "mode = JsonCreator.Mode.PROPERTIES"));
        text.list("private " + builder, parameters, "");
        text.block("", () -> demanded.forEach(each -> out.line("this." + each.name() + " = " + each.name() + ";")));
    }

    private void setter(Field component) {
        String name = component.name();
        TypeUse type = types.of(component);
        boolean exact = types.isExact(component);
        out.blankLine();
        if (exact) {
            out.line("/** Null is sent as null. To leave the member out, do not call this. */");
        }
        if (component.meta().annotations().deprecation() != null) {
            out.line("@Deprecated");
        }
        if (isRead && !isMap(component)) {
            out.line(text.annotation("JsonProperty", JavaLiterals.string(component.jsonName())));
            text.formatOf(type).forEach(out::line);
        }
        String parameter = text.bareType(exact ? type.arguments().get(0).orNull() : type) + " " + name;
        // Object's own equals(Object) returns a boolean.
        String method = name.equals("equals") ? methods.claim("equalsValue") : name;
        text.block("public " + builder + " " + method + "(" + parameter + ")", () -> {
            out.line(
                    "this." + name + " = " + (exact ? text.use("Optional") + ".ofNullable(" + name + ")" : name) + ";");
            out.line("return this;");
        });
    }

    private String argument(Field component) {
        return types.style().nullness() && !types.of(component).nullable()
                ? text.use("Objects") + ".requireNonNull(" + component.name() + ", \"" + component.name() + "\")"
                : component.name();
    }

    private static boolean isMap(Field component) {
        return component.jsonName().isEmpty();
    }
}
