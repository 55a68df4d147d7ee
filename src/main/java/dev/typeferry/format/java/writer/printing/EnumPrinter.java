package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.List;

/** Prints enums. */
final class EnumPrinter {
    private final SourceText text;
    private final CodeWriter out;

    EnumPrinter(SourceText text) {
        this.text = text;
        this.out = text.out();
    }

    /** With {@code lookUp} it has a method {@code fromValue}, as it has anyway where annotations are not enough. */
    void print(String name, Enumeration body, boolean lookUp) {
        List<Constant> constants = body.constants();
        boolean withField = lookUp || !Lists.all(constants, EnumPrinter::fitsAnnotation);
        text.openBlock("public enum " + name, () -> {
            for (int i = 0; i < constants.size(); i++) {
                Constant constant = constants.get(i);
                JavadocPrinter.write(text, constant.annotations(), List.of());
                String literal = JavaLiterals.of(constant.value());
                if (!withField && !constant.value().equals(JsonString.of(constant.name()))) {
                    out.write(text.annotation("JsonProperty", literal)).write(" ");
                }
                out.write(constant.name()).write(withField ? "(" + literal + ")" : "");
                out.line(i + 1 < constants.size() ? "," : withField ? ";" : "");
            }
            if (withField) {
                field(name, constants.get(0).value() instanceof JsonNumber);
            }
        });
    }

    private void field(String name, boolean numbers) {
        String type = numbers ? "long" : "String";
        out.blankLine().line("private final " + type + " value;").blankLine();
        text.block(name + "(" + type + " value)", () -> out.line("this.value = value;"));
        out.blankLine().line(text.annotation("JsonValue"));
        text.block("public " + type + " value()", () -> out.line("return value;"));
        out.blankLine().line(text.annotation("JsonCreator"));
        text.block("public static " + name + " fromValue(" + type + " value)", () -> {
            text.block(
                    "for (" + name + " constant : values())",
                    () -> text.block(
                            numbers ? "if (constant.value == value)" : "if (constant.value.equals(value))",
                            () -> out.line("return constant;")));
            out.line("throw new IllegalArgumentException(\"Unknown value: \" + value);");
        });
    }

    /** Jackson takes an empty name in an annotation for none, and trims the others. */
    private static boolean fitsAnnotation(Constant constant) {
        return constant.value() instanceof JsonString text
                && !text.value().isEmpty()
                && text.value().trim().equals(text.value());
    }
}
