package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.List;

/** Prints enums, or under {@code javaTolerant} the records that also hold unknown values. */
final class EnumPrinter {
    private final SourceText text;
    private final CodeWriter out;
    private final String name;
    private final List<Constant> constants;
    private final boolean numbers;
    private final String type;

    EnumPrinter(SourceText text, String name, Enumeration body) {
        this.text = text;
        this.out = text.out();
        this.name = name;
        this.constants = body.constants();
        this.numbers = holdsNumbers(body);
        this.type = numbers ? "long" : "String";
    }

    static boolean holdsNumbers(Enumeration body) {
        return body.constants().get(0).value() instanceof JsonNumber;
    }

    void printEnum(boolean isParameter) {
        text.openBlock("public enum " + name + (isParameter ? " implements " + UsedNames.ENUM_PARAMETER : ""), () -> {
            for (int i = 0; i < constants.size(); i++) {
                Constant constant = constants.get(i);
                JavadocPrinter.write(text, constant.annotations(), List.of());
                out.write(constant.name() + "(" + JavaLiterals.of(constant.value()) + ")");
                out.line(i + 1 < constants.size() ? "," : ";");
            }
            out.blankLine().line("private final " + type + " value;");
            text.method(name + "(" + type + " value)", "this.value = value;");
            out.blankLine().line(text.annotation("JsonValue"));
            text.block("public " + type + " value()", () -> out.line("return value;"));
            out.blankLine();
            if (!Lists.all(constants, EnumPrinter::isFoundByJackson)) {
                out.line(text.annotation("JsonCreator"));
            }
            text.block("public static " + name + " fromValue(" + type + " value)", () -> {
                text.block(
                        "for (" + name + " constant : values())",
                        () -> text.block(
                                numbers ? "if (constant.value == value)" : "if (constant.value.equals(value))",
                                () -> out.line("return constant;")));
                out.line("throw new IllegalArgumentException(\"Unknown value: \" + value);");
            });
            valueAsText();
        });
    }

    void printRecord() {
        text.openBlock("public record " + name + "(" + text.annotation("JsonValue") + " " + type + " value)", () -> {
            for (Constant constant : constants) {
                JavadocPrinter.write(text, constant.annotations(), List.of());
                out.line("public static final " + name + " " + constant.name() + " = new " + name + "("
                        + JavaLiterals.of(constant.value()) + ");");
            }
            out.blankLine().line("/** The values that the description lists. A newer server may send others. */");
            text.block("public static " + text.use("List") + "<" + name + "> values()", () -> {
                text.list(
                        "return List.of", constants.stream().map(Constant::name).toList(), ";");
                out.endLine();
            });
            text.method("public static " + name + " fromValue(" + type + " value)", "return new " + name + "(value);");
            if (numbers) {
                text.method("public static " + name + " of(String text)", "return fromValue(Long.parseLong(text));");
            }
            valueAsText();
        });
    }

    private void valueAsText() {
        out.blankLine().line(text.annotation("Override"));
        text.block(
                "public String toString()", () -> out.line(numbers ? "return Long.toString(value);" : "return value;"));
    }

    /** Without a creator, Jackson takes a number for an index and an empty text for none, and trims the others. */
    private static boolean isFoundByJackson(Constant constant) {
        return constant.value() instanceof JsonString text
                && !text.value().isEmpty()
                && text.value().trim().equals(text.value());
    }
}
