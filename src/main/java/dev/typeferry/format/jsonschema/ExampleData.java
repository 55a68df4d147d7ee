package dev.typeferry.format.jsonschema;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells data from a schema. Almost any JSON is a valid schema, and words such as {@code items}, {@code type} and
 * {@code format} are common in both.
 */
public final class ExampleData {
    private static final Set<String> TYPES =
            Set.of("object", "array", "string", "number", "integer", "boolean", "null");
    private static final Set<String> EVERYDAY_WORDS =
            Set.of("id", "title", "description", "default", "format", "pattern", "minimum", "maximum");
    private static final List<String> HOLDERS =
            List.of("properties", "patternProperties", "definitions", "$defs", "allOf", "anyOf", "oneOf");

    private ExampleData() {}

    /** The first member that a schema would not have, if the document is likelier data than a schema. */
    public static Optional<JsonMember> signIn(JsonValue root) {
        if (root instanceof JsonObject object && !Vocabulary.isMapOfSchemas(object)) {
            return signInObject(object);
        }
        List<JsonValue> schemas = children(root);
        List<JsonMember> signs = schemas.stream()
                .flatMap(schema -> schema instanceof JsonObject object ? signInObject(object).stream() : Stream.empty())
                .toList();
        return 2 * signs.size() >= schemas.size() ? signs.stream().findFirst() : Optional.empty();
    }

    private static Optional<JsonMember> signInObject(JsonObject object) {
        if (Objects.toString(object.string("$schema"), "").contains("//json-schema.org/")
                || HOLDERS.stream().anyMatch(holder -> holdsSchemas(object.get(holder)))) {
            return Optional.empty();
        }
        List<JsonMember> foreign = Lists.filter(object.members(), member -> isForeign(member, object));
        return foreign.size() >= tellingKeywords(object) ? foreign.stream().findFirst() : Optional.empty();
    }

    private static boolean holdsSchemas(@Nullable JsonValue holder) {
        return holder != null && Lists.any(children(holder), ExampleData::isSchema);
    }

    /** Whether a value says what data seldom does, as {@code {"type": "string"}} and {@code {"minLength": 1}} do. */
    private static boolean isSchema(JsonValue value) {
        return value instanceof JsonObject object && tellingKeywords(object) > 0;
    }

    private static long tellingKeywords(JsonObject object) {
        return object.members().stream()
                .filter(member -> Vocabulary.isKnown(member.key())
                        && !EVERYDAY_WORDS.contains(member.key())
                        && !isForeign(member, object))
                .count();
    }

    /** Whether a member is no keyword, or is one with a value that it does not take. */
    private static boolean isForeign(JsonMember member, JsonObject object) {
        String key = member.key();
        JsonValue value = member.value();
        return switch (key) {
            case "type" ->
                !Lists.all(value instanceof JsonArray list ? list.items() : List.of(value), ExampleData::isTypeName);
            case "items", "contains", "if", "then", "else", "not" ->
                !object.has("type")
                        && !(value instanceof JsonBoolean)
                        && !(value instanceof JsonArray ? holdsSchemas(value) : isSchema(value));
            case "properties", "dependencies", "definitions" ->
                !(value instanceof JsonObject)
                        || Lists.any(
                                children(value), child -> child instanceof JsonString || child instanceof JsonNumber);
            case "required" -> !(value instanceof JsonArray);
            case "id" -> !(value instanceof JsonString);
            // A configuration file names the schema that it follows.
            case "$schema" -> true;
            default -> !Vocabulary.isKnown(key) && !key.startsWith("x-") && !key.contains("Description");
        };
    }

    private static boolean isTypeName(JsonValue value) {
        return value instanceof JsonString name && TYPES.contains(name.value().toLowerCase(Locale.ROOT));
    }

    private static List<JsonValue> children(JsonValue value) {
        return value instanceof JsonObject object
                ? object.members().stream().map(JsonMember::value).toList()
                : value instanceof JsonArray list ? list.items() : List.of();
    }
}
