package dev.typeferry.format.graphql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes SDL from a seed. Its syntax is right, but it keeps none of the rules of a schema on purpose. */
final class RandomSdl {
    private static final List<String> TYPES = List.of("Ant", "Bee", "AntInput", "Query", "Mutation", "JSON", "__Own");
    private static final List<String> SCALARS =
            List.of("Int", "Float", "String", "Boolean", "ID", "AWSDate", "Unknown");
    private static final List<String> FIELDS = List.of("a", "b", "type", "__c");
    private static final List<String> DIRECTIVES = List.of("key", "auth", "deprecated", "oneOf", "specifiedBy", "skip");
    private static final List<String> ARGUMENTS = List.of("a", "reason", "url");
    private static final List<String> LOCATIONS = List.of(
            "OBJECT", "FIELD_DEFINITION", "ARGUMENT_DEFINITION", "INPUT_FIELD_DEFINITION", "ENUM_VALUE", "FIELD");
    private static final List<String> CONSTANTS = List.of("null", "true", "1", "-2.5", "4000000000", "a", "b");
    private static final List<String> PIECES =
            List.of("a", " ", "  ", "\t", "\\n", "\\\"\\\"\\\"", "\\\\", "é", "😀", "\\u00e9", "\\u{1F600}", "#", "*/");
    private static final List<String> BLOCK_PIECES =
            List.of("a", "b c", " ", "  ", "\t", "\n", "\n  ", "\n    ", "\\\"\"\" ", "\" ", "\\ ", "😀", "#");

    private final Random random;

    RandomSdl(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    String document() {
        StringJoiner text = new StringJoiner(pick(List.of("\n", "\n# comment \"\n", ", ")));
        TYPES.stream()
                .filter(name -> name.equals("Ant") || random.nextInt(4) > 0)
                .map(this::declaration)
                .forEach(text::add);
        for (String name : DIRECTIVES.subList(0, random.nextInt(3))) {
            text.add(description() + "directive @" + name + arguments() + maybe(2, () -> " repeatable") + " on "
                    + some(LOCATIONS, " | ", location -> location));
        }
        return text.toString();
    }

    private String declaration(String name) {
        String head = " " + name;
        return description()
                + switch (random.nextInt(9)) {
                    case 0, 1, 2 -> "type" + head + outputBody();
                    case 3 -> "interface" + head + outputBody();
                    case 4, 5 -> "input" + head + directives() + " {" + some(FIELDS, " ", this::inputValue) + "}";
                    case 6 -> "union" + head + directives() + " = " + some(TYPES, " | ", member -> member);
                    case 7 ->
                        "enum" + head + directives() + " {"
                                + some(FIELDS, " ", value -> description() + value + directives()) + "}";
                    default -> "scalar" + head + directives();
                };
    }

    private String outputBody() {
        return maybe(2, () -> " implements " + some(TYPES, " & ", base -> base)) + directives() + " {"
                + some(FIELDS, " ", field -> description() + field + arguments() + ": " + type() + directives()) + "}";
    }

    private String arguments() {
        return maybe(3, () -> "(" + some(ARGUMENTS, ", ", this::inputValue) + ")");
    }

    private String inputValue(String name) {
        return description() + name + ": " + type() + maybe(3, () -> " = " + value(2)) + directives();
    }

    private String type() {
        String type = random.nextInt(4) == 0 ? "[" + type() + "]" : pick(random.nextBoolean() ? TYPES : SCALARS);
        return type + maybe(2, () -> "!");
    }

    private String directives() {
        return maybe(4, () -> " @" + pick(DIRECTIVES) + maybe(2, () -> "(" + pairs(ARGUMENTS, 2) + ")") + directives());
    }

    private String value(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0, 1 -> pick(CONSTANTS);
            case 2 -> string();
            case 3 -> "[" + maybe(2, () -> value(depth - 1) + " " + value(depth - 1)) + "]";
            default -> "{" + maybe(2, () -> pairs(FIELDS, depth - 1)) + "}";
        };
    }

    private String pairs(List<String> names, int depth) {
        return some(names, ", ", name -> name + ": " + value(depth));
    }

    private String description() {
        return maybe(4, () -> string() + " ");
    }

    private String string() {
        boolean block = random.nextBoolean();
        String quote = block ? "\"\"\"" : "\"";
        return Stream.generate(() -> pick(block ? BLOCK_PIECES : PIECES))
                .limit(1L + random.nextInt(7))
                .collect(Collectors.joining("", quote, quote))
                // Against the specification, graphql-java leaves a blank line its indent if it has nothing more.
                .replaceAll("\n[ \t]+(?=\n)", "\n");
    }

    /** From one to three of some names, each once. */
    private String some(List<String> names, String separator, UnaryOperator<String> spell) {
        List<String> chosen = new ArrayList<>(names);
        Collections.shuffle(chosen, random);
        return chosen.subList(0, 1 + random.nextInt(3)).stream().map(spell).collect(Collectors.joining(separator));
    }

    private String maybe(int oneIn, Supplier<String> text) {
        return random.nextInt(oneIn) == 0 ? text.get() : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
