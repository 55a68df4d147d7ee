package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code enum} and {@code const}. */
final class EnumReader {
    static final Code VALUE_UNREACHABLE = Code.note("enum-value-unreachable", Severity.WARNING);

    private EnumReader() {}

    /** Whether an extension such as {@code x-enum-varnames} has one string for each value. */
    static boolean labelsEachValue(JsonObject schema, String extension) {
        List<JsonValue> labels = schema.items(extension);
        return !labels.isEmpty()
                && labels.size() == schema.items("enum").size()
                && Lists.all(labels, JsonString.class::isInstance);
    }

    /** The values under {@code const} or {@code enum}, as they are written. */
    static List<JsonValue> listedBy(JsonObject schema) {
        JsonValue constant = schema.get("const");
        return constant != null ? List.of(constant) : schema.items("enum");
    }

    /** The listed values that the stated types admit, or null if the schema lists none. */
    static @Nullable Type read(JsonObject schema, Keywords keywords, List<TypeKeyword> types, Job job) {
        List<JsonValue> listed = keywords.items("enum");
        JsonValue constant = schema.get("const");
        if (listed == null && constant == null) {
            return null;
        }
        List<JsonValue> values = listed != null ? listed : List.of(constant);
        List<JsonValue> names = labels(schema, values, "name", Vocabulary.ENUM_NAMES, "x-enumNames", "x-enum-names");
        List<JsonValue> descriptions =
                labels(schema, values, "description", Vocabulary.ENUM_DESCRIPTIONS, "x-enumDescriptions");
        List<EnumType.Member> members = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            JsonValue value = values.get(i);
            if (!types.isEmpty() && !TypeKeyword.anyAdmits(types, value)) {
                if (!(value instanceof JsonNull && SchemaReader.isNullable(keywords))) {
                    job.report(
                            VALUE_UNREACHABLE,
                            value.span(),
                            "This value is not of the schema's type, so it is never valid.");
                }
            } else if (constant == null || constant.equals(value)) {
                members.add(new EnumType.Member(value, label(names, i), described(value, label(descriptions, i))));
            }
        }
        return EnumType.of(members, Meta.at(schema.span()));
    }

    /** A label for each value from the first of these extensions, or from a field of Azure's {@code x-ms-enum}. */
    private static List<JsonValue> labels(
            JsonObject schema, List<JsonValue> values, String field, String... extensions) {
        for (String extension : extensions) {
            if (labelsEachValue(schema, extension)) {
                return schema.items(extension);
            }
        }
        Map<JsonValue, JsonValue> byValue = new HashMap<>();
        for (JsonValue item : schema.object("x-ms-enum").items("values")) {
            if (item instanceof JsonObject described && described.has(field)) {
                byValue.put(described.get("value"), described.get(field));
            }
        }
        return byValue.isEmpty() ? List.of() : Lists.map(values, value -> byValue.getOrDefault(value, JsonNull.NULL));
    }

    private static @Nullable String label(List<JsonValue> labels, int index) {
        return index < labels.size()
                        && labels.get(index) instanceof JsonString text
                        && !text.value().isEmpty()
                ? text.value()
                : null;
    }

    private static Meta described(JsonValue value, @Nullable String description) {
        return new Meta(
                value.span(),
                description == null
                        ? Annotations.NONE
                        : Annotations.builder().description(description).build());
    }
}
