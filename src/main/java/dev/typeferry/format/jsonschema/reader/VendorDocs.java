package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keywords in which editors and generators keep documentation. They speak where the usual ones are silent. */
final class VendorDocs {
    private static final List<String> DESCRIPTIONS =
            List.of("markdownDescription", "x-markdownDescription", "x-description", "x-intellij-html-description");
    private static final List<String> DEPRECATIONS = List.of(
            "deprecationMessage",
            "markdownDeprecationMessage",
            "x-deprecationMessage",
            "x-deprecation-message",
            "x-deprecated-message",
            "x-speakeasy-deprecation-message",
            "x-deprecated");
    /** Each is a list in the order of the values, or a map by value or name. Mere labels stand last. */
    private static final List<String> OF_VALUES = List.of(
            Vocabulary.ENUM_DESCRIPTIONS,
            "x-enumDescriptions",
            "enumDescriptions",
            "markdownEnumDescriptions",
            "x-markdownEnumDescriptions",
            "x-enum-description",
            "x-enum-comments",
            "x-speakeasy-enum-descriptions",
            "x-intellij-enum-metadata",
            "meta:enum",
            "enumItemLabels",
            "enumNames",
            "x-enum-labels");

    private VendorDocs() {}

    /** The schema with that documentation under the usual keywords too. */
    static JsonObject standardize(JsonObject schema) {
        String description = hasText(schema.get("description")) ? null : firstText(schema, DESCRIPTIONS);
        String reason = schema.has(Vocabulary.DEPRECATION_REASON) ? null : firstText(schema, DEPRECATIONS);
        boolean deprecated = !schema.has("deprecated") && (reason != null || schema.isTrue("x-deprecated"));
        List<String> ofValues = schema.has("enum") ? describeValues(schema) : List.of();
        if (description == null && reason == null && !deprecated && ofValues.isEmpty()) {
            return schema;
        }
        EditedObject standard = new EditedObject(schema);
        if (description != null) {
            standard.put("description", JsonString.of(description));
        }
        if (deprecated) {
            standard.put("deprecated", JsonBoolean.TRUE);
        }
        if (reason != null && standard.get().isTrue("deprecated")) {
            standard.put(Vocabulary.DEPRECATION_REASON, JsonString.of(reason));
        }
        if (!ofValues.isEmpty()) {
            standard.put(Vocabulary.ENUM_DESCRIPTIONS, JsonArray.ofStrings(ofValues));
        }
        return standard.get();
    }

    /** A text for each value of the enum, which may be empty; none if no value has one. */
    private static List<String> describeValues(JsonObject schema) {
        for (String keyword : Lists.filter(OF_VALUES, schema::has)) {
            List<String> texts = IntStream.range(0, schema.items("enum").size())
                    .mapToObj(index -> entryFor(index, schema, keyword))
                    .map(entry -> entry instanceof JsonObject about ? about.get("description") : entry)
                    .map(entry -> entry instanceof JsonString text ? text.value() : "")
                    .toList();
            if (!Lists.all(texts, String::isEmpty)) {
                return texts;
            }
        }
        return List.of();
    }

    private static @Nullable JsonValue entryFor(int index, JsonObject schema, String keyword) {
        if (!(schema.get(keyword) instanceof JsonObject byValue)) {
            return itemAt(index, schema.items(keyword));
        }
        JsonValue entry = byValue.get(schema.items("enum").get(index).asText());
        JsonValue name = itemAt(index, schema.items(Vocabulary.ENUM_NAMES));
        return entry != null || name == null ? entry : byValue.get(name.asText());
    }

    private static @Nullable JsonValue itemAt(int index, List<JsonValue> items) {
        return index < items.size() ? items.get(index) : null;
    }

    private static @Nullable String firstText(JsonObject schema, List<String> keywords) {
        String found = Lists.find(keywords, keyword -> hasText(schema.get(keyword)));
        return found == null ? null : schema.string(found);
    }

    private static boolean hasText(@Nullable JsonValue value) {
        return value instanceof JsonString text && !text.value().isEmpty();
    }
}
