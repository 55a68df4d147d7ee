package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an enum, with the type of its values, since code generators go by that. */
final class EnumWriter {
    private EnumWriter() {}

    static JsonObject.Builder write(EnumType type, Dialect dialect, JsonObject.Builder schema) {
        List<JsonValue> values = type.values();
        stateType(values, dialect, schema);
        JsonArray names = labels(type, EnumType.Member::name);
        JsonArray descriptions = labels(type, EnumWriter::describe);
        if (values.size() == 1 && dialect != Dialect.OPENAPI_3_0 && names == null && descriptions == null) {
            return schema.put("const", values.get(0));
        }
        return schema.put("enum", JsonArray.of(values))
                .put(Vocabulary.ENUM_NAMES, names)
                .put(Vocabulary.ENUM_DESCRIPTIONS, descriptions);
    }

    private static void stateType(List<JsonValue> values, Dialect dialect, JsonObject.Builder schema) {
        Set<JsonKind> kinds = EnumSet.noneOf(JsonKind.class);
        boolean whole = true;
        for (JsonValue value : values) {
            kinds.add(value.kind());
            whole &= !(value instanceof JsonNumber number) || number.isInteger();
        }
        boolean nullable = kinds.remove(JsonKind.NULL);
        if (kinds.size() > 1 || kinds.contains(JsonKind.ARRAY)) {
            return;
        }
        String name = kinds.isEmpty() ? null : kinds.iterator().next().id();
        name = whole && kinds.contains(JsonKind.NUMBER) ? "integer" : name;
        if (dialect == Dialect.OPENAPI_3_0) {
            // There, nullable counts only beside a type, even if null is the only value.
            schema.put("type", name == null ? "object" : name).put("nullable", nullable ? JsonBoolean.TRUE : null);
        } else if (name != null) {
            schema.put("type", nullable ? JsonArray.ofStrings(List.of(name, "null")) : JsonString.of(name));
        }
    }

    private static @Nullable String describe(EnumType.Member member) {
        Annotations about = member.meta().annotations();
        String text = about.description() != null ? about.description() : about.title();
        if (about.deprecation() == null) {
            return text;
        }
        return (text == null ? "" : text + "\n\n")
                + (about.deprecation().isEmpty() ? "Deprecated." : "Deprecated: " + about.deprecation());
    }

    /** A label for each value, or null if none has one. */
    private static @Nullable JsonArray labels(EnumType type, Function<EnumType.Member, @Nullable String> labelOf) {
        if (Lists.all(type.members(), member -> labelOf.apply(member) == null)) {
            return null;
        }
        return JsonArray.ofStrings(type.members().stream()
                .map(member -> Objects.toString(labelOf.apply(member), ""))
                .toList());
    }
}
