package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.format.java.writer.spring.ApiInterface;
import dev.typeferry.format.java.writer.spring.ApiInterface.JoinedList;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.text.CodeWriter;
import java.util.List;

/** Prints what makes Spring spell enums and lists in parameters as the description does, with nothing to register. */
record TextConversionPrinter(SourceText text, DeclarationLinks links) {
    private static final String ENUM_PARAMETER = """
            /** An enum that travels in a path, a query or a header by its value, where Spring would use its constant's name. */
            public interface EnumParameter {
                /** Never called. Spring's client sends {@code toString()} for an enum whose interface has such a method. */
                static EnumParameter of(String text) {
                    throw new #UnsupportedOperationException();
                }

                static #PropertyEditor editor(#Function<String, EnumParameter> fromText) {
                    return new #PropertyEditorSupport() {
                        @#Override
                        public void setAsText(String text) {
                            setValue(fromText.apply(text));
                        }
                    };
                }
            }
            """;

    /** The enums that an interface takes in parameters, other than in joined lists. A tolerant one is a record, which needs no help. */
    static List<TypeUse> enumsOf(ApiInterface api, DeclarationLinks links) {
        return api.arguments()
                .filter(argument ->
                        argument.binding().isText() && !links.types().style().tolerant())
                .map(argument -> argument.type().innermost())
                .filter(type -> links.enumOf(type) != null)
                .map(type -> TypeUse.declared(type.name()))
                .distinct()
                .toList();
    }

    void enumParameter() {
        text.template(ENUM_PARAMETER);
    }

    void enumBinder(ApiInterface api) {
        List<TypeUse> enums = enumsOf(api, links);
        if (enums.isEmpty()) {
            return;
        }
        CodeWriter out = text.out();
        String binder = text.variable("binder");
        out.blankLine().line("/** Makes a controller read enums by their values. */");
        out.line(text.annotation("InitBinder"));
        text.block(
                "default void bindEnumsOf" + api.name() + "(" + text.use("WebDataBinder") + " " + binder + ")", () -> {
                    for (TypeUse type : enums) {
                        String editor = UsedNames.ENUM_PARAMETER + ".editor(" + parser(type) + ")";
                        text.list(binder + ".registerCustomEditor", List.of(type.name() + ".class", editor), ";");
                        out.endLine();
                    }
                });
    }

    void joinedList(JoinedList joined) {
        CodeWriter out = text.out();
        String name = joined.name();
        TypeUse item = joined.list().innermost();
        String values = text.variable("values");
        String sent = text.variable("text");
        String separator = JavaLiterals.string(joined.separator());
        String component = SourceText.joined(text.checksOf(joined.list()), text.type(joined.list()) + " " + values);
        out.blankLine().line("/** A list that travels as one text, with " + separator + " between its items. */");
        text.block("record " + name + "(" + component + ")", () -> {
            String split = text.use("Arrays") + ".stream(" + sent + ".split("
                    + JavaLiterals.string("[" + joined.separator() + "]") + ", -1))";
            String parsed = item.is("String") ? "" : ".map(" + parser(item) + ")";
            text.block("public static " + name + " of(String " + sent + ")", () -> {
                text.list(
                        "return new " + name,
                        List.of(sent + ".isEmpty() ? List.of() : " + split + parsed + ".toList()"),
                        ";");
                out.endLine();
            });
            // OffsetDateTime's own text leaves out seconds that are zero.
            String spelling = item.is("OffsetDateTime")
                    ? text.use("DateTimeFormatter") + ".ISO_OFFSET_DATE_TIME::format"
                    : "Object::toString";
            out.blankLine().line(text.annotation("Override"));
            text.block(
                    "public String toString()",
                    () -> out.line("return " + values + ".stream().map(" + spelling + ").collect("
                            + text.use("Collectors") + ".joining(" + separator + "));"));
        });
    }

    /** A function from a text to a value. */
    private String parser(TypeUse type) {
        Enumeration listed = links.enumOf(type);
        if (listed != null) {
            String number = text.variable("number");
            return EnumPrinter.holdsNumbers(listed)
                    ? number + " -> " + type.name() + ".fromValue(Long.parseLong(" + number + "))"
                    : type.name() + "::fromValue";
        }
        return text.use(type.name())
                + switch (type.name()) {
                    case "BigDecimal", "BigInteger" -> "::new";
                    case "LocalDate", "OffsetDateTime" -> "::parse";
                    case "UUID" -> "::fromString";
                    default -> "::valueOf";
                };
    }
}
