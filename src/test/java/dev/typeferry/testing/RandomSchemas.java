package dev.typeferry.testing;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes JSON Schemas and values from a seed. Both draw on the same few names and scalars, so that values often fit and
 * often just fail to.
 */
public final class RandomSchemas {
    public static final String ROOT = "Root";

    private static final List<String> KEYS = List.of("a", "b", "kind", "x-1", "2 c");
    private static final List<String> DEFINITIONS = List.of("Left", "right-hand", "Query");
    private static final List<String> SCALARS =
            List.of("null", "true", "false", "0", "1", "2.5", "-3", "\"\"", "\"a\"", "\"ab\"", "\"x-1\"");
    private static final List<String> TYPES =
            List.of("object", "array", "string", "number", "integer", "boolean", "null");
    private static final List<String> TEXTS =
            List.of("plain", "ends */ here", "three \"\"\" quotes\"", "two\nlines\\", "no", "@tag \u2028 😀");
    private static final List<String> LIMITS = List.of(
            "minLength",
            "maxLength",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "minItems",
            "maxItems",
            "minProperties",
            "maxProperties");

    private final Random random;

    public RandomSchemas(long seed) {
        // Neighbouring seeds would start Random off with nearly the same numbers.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A 2020-12 document with a root and definitions. Its cycles all pass through an object or an array. */
    public JsonObject document() {
        JsonObject.Builder definitions = JsonObject.builder();
        for (int i = 0; i < DEFINITIONS.size(); i++) {
            definitions.put(DEFINITIONS.get(i), object(2, i));
        }
        return JsonObject.builder()
                .put("$schema", Dialect.DRAFT_2020.uri())
                .putAll(object(3, DEFINITIONS.size()))
                .put("$defs", definitions.build())
                .build();
    }

    /** The graph of {@link #document}, whose root is {@link #ROOT}. */
    public Graph graph() {
        Document document =
                new Document(Source.of(null, document().toString()), JsonSchemaFormat.FORMAT, RelatedFiles.NONE);
        return Converter.read(document, Options.DEFAULTS.with(CommonOptions.ROOT_NAME, ROOT), new Job(Limits.DEFAULT))
                .graph();
    }

    public JsonValue value() {
        return value(2);
    }

    private JsonValue value(int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(4);
        if (choice < 2) {
            return JsonParser.tryParse(pick(SCALARS)).orElseThrow();
        }
        return choice == 2 ? list(0, 3, () -> value(depth - 1)) : map(KEYS, () -> value(depth - 1));
    }

    /** A schema that may refer in place only to the first {@code referable} definitions. */
    private JsonValue schema(int depth, int referable) {
        return random.nextInt(20) == 0 ? JsonBoolean.of(random.nextBoolean()) : object(depth, referable);
    }

    private JsonObject object(int depth, int referable) {
        JsonObject.Builder schema = JsonObject.builder();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            switch (random.nextInt(depth == 0 ? 4 : 9)) {
                case 0, 1 -> scalar(schema);
                case 2 ->
                    schema.put(
                            "enum",
                            JsonArray.of(list(1, 3, () -> value(random.nextInt(8) / 7)).items().stream()
                                    .distinct()
                                    .toList()));
                case 3 ->
                    schema.put("$ref", referable == 0 ? null : "#/$defs/" + DEFINITIONS.get(random.nextInt(referable)));
                case 4, 5 -> members(schema, depth - 1);
                case 6 -> items(schema, depth - 1);
                case 7 ->
                    schema.put(
                            pick(List.of("allOf", "anyOf", "oneOf")), list(1, 3, () -> schema(depth - 1, referable)));
                default -> rule(schema, depth - 1, referable);
            }
        }
        return schema.put("description", random.nextInt(6) == 0 ? pick(TEXTS) : null)
                .build();
    }

    private void scalar(JsonObject.Builder schema) {
        switch (random.nextInt(6)) {
            case 0 -> schema.put("type", JsonArray.ofStrings(new LinkedHashSet<>(List.of(pick(TYPES), pick(TYPES)))));
            case 1 -> schema.put(pick(LIMITS), random.nextInt(3));
            case 2 -> schema.put("type", "string").put("pattern", "^a");
            default -> schema.put("type", pick(TYPES));
        }
    }

    private void members(JsonObject.Builder schema, int depth) {
        schema.put("type", random.nextInt(4) == 0 ? null : "object").put("properties", map(KEYS, () -> part(depth)));
        switch (random.nextInt(8)) {
            case 0, 1 -> schema.put("additionalProperties", false);
            case 2 -> schema.put("additionalProperties", part(depth));
            case 3 ->
                schema.put("patternProperties", JsonObject.of("^x-", part(depth)))
                        .put("additionalProperties", random.nextBoolean());
            default -> {}
        }
        schema.put("required", random.nextBoolean() ? JsonArray.ofStrings(List.of(pick(KEYS))) : null);
    }

    private void items(JsonObject.Builder schema, int depth) {
        schema.put("type", random.nextInt(4) == 0 ? null : "array")
                .put("prefixItems", random.nextInt(3) == 0 ? list(1, 2, () -> part(depth)) : null)
                .put("items", random.nextInt(4) == 0 ? JsonBoolean.FALSE : part(depth))
                .put("minItems", random.nextInt(4) == 0 ? JsonNumber.of(1) : null);
    }

    private void rule(JsonObject.Builder schema, int depth, int referable) {
        switch (random.nextInt(7)) {
            case 0 -> schema.put("not", schema(depth, referable));
            case 1 ->
                schema.put("if", schema(depth, referable))
                        .put("then", schema(depth, referable))
                        .put("else", random.nextBoolean() ? schema(depth, referable) : null);
            case 2 ->
                schema.put("dependentRequired", JsonObject.of(pick(KEYS), JsonArray.ofStrings(List.of(pick(KEYS)))));
            case 3 -> schema.put("dependentSchemas", JsonObject.of(pick(KEYS), schema(depth, referable)));
            case 4 ->
                schema.put("contains", part(depth))
                        .put("maxContains", random.nextInt(3) == 0 ? JsonNumber.of(1) : null);
            case 5 -> schema.put("propertyNames", JsonObject.of("maxLength", JsonNumber.of(1)));
            default -> schema.put("unevaluatedProperties", false);
        }
    }

    private JsonValue part(int depth) {
        return schema(depth, DEFINITIONS.size());
    }

    private JsonArray list(int least, int most, Supplier<JsonValue> item) {
        return JsonArray.of(Stream.generate(item)
                .limit(least + (long) random.nextInt(most - least + 1))
                .toList());
    }

    private JsonObject map(List<String> keys, Supplier<JsonValue> value) {
        JsonObject.Builder object = JsonObject.builder();
        for (int count = random.nextInt(4); count > 0; count--) {
            object.put(pick(keys), value.get());
        }
        return object.build();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
