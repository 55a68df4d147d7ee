package dev.typeferry.testing;

import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes schemas in the manner of an API description: objects that extend, tag and contain each other, with defaults. */
public final class RandomObjects {
    private static final int DEFINITIONS = 4;
    private static final List<String> KEYS = List.of("a", "b", "x-1", "valueOf");

    private final Random random;

    private RandomObjects(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static Trial trial(long seed) {
        RandomObjects random = new RandomObjects(seed);
        String schema = Conversions.tree(random.document()).toString();
        List<JsonValue> values = Stream.generate(() -> Conversions.tree(random.objectValue(2)))
                .limit(60)
                .toList();
        return new Trial(seed, schema, values, Trial.verdictsOf(schema, values));
    }

    private String document() {
        List<String> definitions = new ArrayList<>();
        for (int i = 0; i < DEFINITIONS; i++) {
            definitions.add("T" + i + ": " + (i == 0 ? object() : composite(i)));
        }
        return "{ $schema: 'https://json-schema.org/draft/2020-12/schema', allOf: [" + composite(DEFINITIONS)
                + "], $defs: { " + String.join(", ", definitions) + " } }";
    }

    /** A schema that refers in place only to the first {@code earlier} definitions. */
    private String composite(int earlier) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> object();
            case 2, 3, 4 -> "{ allOf: [" + reference(earlier) + ", " + object() + "] }";
            case 5 -> "{ allOf: [" + reference(earlier) + ", " + reference(earlier) + "] }";
            case 6 -> "{ oneOf: [" + tagged("p", earlier) + ", " + tagged("q", earlier) + "] }";
            default ->
                "{ allOf: [" + object() + "], " + pick(List.of("anyOf", "oneOf")) + ": [" + reference(earlier) + ", "
                        + object() + "] }";
        };
    }

    private String tagged(String tag, int earlier) {
        return "{ allOf: [" + reference(earlier) + ", { type: object, required: [kind], properties: { kind: { const: "
                + tag + " } } }] }";
    }

    private String object() {
        return "{ "
                + pick(List.of("type: object, ", "type: object, ", "type: object, ", "type: [object, 'null'], ", ""))
                + pick(List.of("", "", "", "required: [" + pick(KEYS) + "], "))
                + (random.nextInt(3) > 0
                        ? ""
                        : pick(List.of(
                                "additionalProperties: false, ",
                                "additionalProperties: { type: string }, ",
                                "unevaluatedProperties: false, ",
                                "patternProperties: { '^x-': { type: number } }, additionalProperties: false, ",
                                "minProperties: 2, ",
                                "not: { required: [a] }, ",
                                "dependentRequired: { a: [b] }, ")))
                + "properties: " + members(this::property) + " }";
    }

    private String property() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> reference(DEFINITIONS);
            case 2 ->
                "{ type: array, uniqueItems: " + random.nextBoolean() + ", items: " + reference(DEFINITIONS) + " }";
            case 3 -> "{ allOf: [" + reference(DEFINITIONS) + "], default: " + objectValue(0) + " }";
            case 4 -> "{ allOf: [" + reference(DEFINITIONS) + ", { required: [" + pick(KEYS) + "] }] }";
            default ->
                "{ type: " + pick(List.of("string", "number", "[string, number]"))
                        + pick(List.of("", ", default: " + scalar())) + " }";
        };
    }

    private String reference(int among) {
        return "{ $ref: '#/$defs/T" + random.nextInt(among) + "' }";
    }

    private String objectValue(int depth) {
        String members = members(() -> switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 1, 2 -> objectValue(depth - 1);
            case 3 -> "[{}, " + objectValue(0) + "]";
            default -> scalar();
        });
        return random.nextInt(3) > 0 ? members : "{ kind: " + pick(List.of("p", "q")) + "," + members.substring(1);
    }

    private String scalar() {
        return pick(List.of("p", "q", "1", "2", "null"));
    }

    private String members(Supplier<String> value) {
        return KEYS.stream()
                .filter(key -> random.nextInt(key.length() > 1 ? 8 : 2) == 0)
                .map(key -> key + ": " + value.get())
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
