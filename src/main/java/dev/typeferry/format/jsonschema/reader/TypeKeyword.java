package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of the keyword {@code type}. */
enum TypeKeyword {
    OBJECT(JsonKind.OBJECT),
    ARRAY(JsonKind.ARRAY),
    STRING(JsonKind.STRING),
    /** Swagger 2.0's upload, which later versions write as a binary string. */
    FILE("binary"),
    /** Like the next two, no standard type, but what some schemas have for a string with that format. */
    DATE("date"),
    DATE_TIME("date-time"),
    TIME("time"),
    NUMBER(JsonKind.NUMBER),
    INTEGER(JsonKind.NUMBER),
    BOOLEAN(JsonKind.BOOLEAN),
    NULL(JsonKind.NULL);

    private static final Map<String, TypeKeyword> BY_ID =
            Arrays.stream(values()).collect(Collectors.toMap(name -> Words.kebabCase(name.name()), name -> name));

    private final JsonKind kind;
    private final @Nullable String format;

    TypeKeyword(JsonKind kind) {
        this.kind = kind;
        this.format = null;
    }

    TypeKeyword(String format) {
        this.kind = JsonKind.STRING;
        this.format = format;
    }

    /** The format of the strings that this name stands for, if it is such a name. */
    @Nullable
    String format() {
        return format;
    }

    JsonKind kind() {
        return kind;
    }

    /** The names under {@code type}, each once and in their order; none if it is absent or malformed. */
    static List<TypeKeyword> read(@Nullable JsonMember type, Malformed malformed) {
        if (type == null) {
            return List.of();
        }
        List<JsonValue> listed = type.value() instanceof JsonArray list ? list.items() : List.of(type.value());
        List<TypeKeyword> names = new ArrayList<>(2);
        for (JsonValue item : listed) {
            TypeKeyword name = of(item, malformed);
            if (name == null) {
                names.clear();
                break;
            } else if (!names.contains(name)) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            malformed.report(type, "object, array, string, number, integer, boolean, null or a list of those");
        }
        return names;
    }

    static boolean anyAdmits(List<TypeKeyword> names, JsonValue value) {
        return Lists.any(
                names,
                name -> name == INTEGER
                        ? value instanceof JsonNumber number && number.isInteger()
                        : name.kind == value.kind());
    }

    private static @Nullable TypeKeyword of(JsonValue value, Malformed malformed) {
        TypeKeyword name = of(value);
        if (name != null && value instanceof JsonString text && !BY_ID.containsKey(text.value())) {
            malformed.corrected(value, JsonString.of(text.value().toLowerCase(Locale.ROOT)));
        }
        return name;
    }

    /** A name in any case. An unquoted null in YAML is meant as the name. */
    static @Nullable TypeKeyword of(JsonValue value) {
        if (value instanceof JsonNull) {
            return NULL;
        }
        return value instanceof JsonString name ? BY_ID.get(name.value().toLowerCase(Locale.ROOT)) : null;
    }
}
