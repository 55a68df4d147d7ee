package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A limit on values of one kind. A type may hold several with the same keyword, and then all apply. */
@PublicApi
public record Constraint(Keyword keyword, JsonValue value, Span span) {

    /** The limits, under JSON Schema's names. */
    public enum Keyword {
        /** Belongs to strings and numbers. It is documentation, so losing it does not count as a loss. */
        FORMAT("format", JsonKind.STRING),
        MIN_LENGTH("minLength", JsonKind.STRING),
        MAX_LENGTH("maxLength", JsonKind.STRING),
        PATTERN("pattern", JsonKind.STRING),
        MINIMUM("minimum", JsonKind.NUMBER),
        EXCLUSIVE_MINIMUM("exclusiveMinimum", JsonKind.NUMBER),
        MAXIMUM("maximum", JsonKind.NUMBER),
        EXCLUSIVE_MAXIMUM("exclusiveMaximum", JsonKind.NUMBER),
        MULTIPLE_OF("multipleOf", JsonKind.NUMBER),
        MIN_ITEMS("minItems", JsonKind.ARRAY),
        MAX_ITEMS("maxItems", JsonKind.ARRAY),
        UNIQUE_ITEMS("uniqueItems", JsonKind.ARRAY),
        MIN_PROPERTIES("minProperties", JsonKind.OBJECT),
        MAX_PROPERTIES("maxProperties", JsonKind.OBJECT);

        private static final Map<String, Keyword> BY_ID =
                Arrays.stream(values()).collect(Collectors.toMap(Keyword::id, keyword -> keyword));

        private final String id;
        private final JsonKind kind;

        Keyword(String id, JsonKind kind) {
            this.id = id;
            this.kind = kind;
        }

        public static @Nullable Keyword byId(String id) {
            return BY_ID.get(id);
        }

        public String id() {
            return id;
        }

        /** The kind of value that it limits. */
        public JsonKind kind() {
            return kind;
        }

        public boolean appliesTo(JsonKind valueKind) {
            return valueKind == kind || (this == FORMAT && valueKind == JsonKind.NUMBER);
        }

        /** 1 for a lower bound, which a greater value tightens; -1 for an upper bound; 0 for what is no bound. */
        @Internal
        public int direction() {
            return switch (this) {
                case MIN_LENGTH, MINIMUM, EXCLUSIVE_MINIMUM, MIN_ITEMS, MIN_PROPERTIES -> 1;
                case MAX_LENGTH, MAXIMUM, EXCLUSIVE_MAXIMUM, MAX_ITEMS, MAX_PROPERTIES -> -1;
                case FORMAT, PATTERN, MULTIPLE_OF, UNIQUE_ITEMS -> 0;
            };
        }

        /** Whether two constraints with this keyword may both be needed, as two patterns are. */
        @Internal
        public boolean accumulates() {
            return this == PATTERN || this == MULTIPLE_OF;
        }

        /** Whether a value is one that this keyword takes. Readers check this; writers rely on it. */
        public boolean takes(JsonValue value) {
            return switch (this) {
                case FORMAT -> value instanceof JsonString;
                case PATTERN -> value instanceof JsonString pattern && Regex.isValid(pattern.value());
                case UNIQUE_ITEMS -> value.equals(JsonBoolean.TRUE);
                case MINIMUM, EXCLUSIVE_MINIMUM, MAXIMUM, EXCLUSIVE_MAXIMUM -> value instanceof JsonNumber;
                case MULTIPLE_OF ->
                    value instanceof JsonNumber factor && factor.value().signum() > 0;
                case MIN_LENGTH, MAX_LENGTH, MIN_ITEMS, MAX_ITEMS, MIN_PROPERTIES, MAX_PROPERTIES ->
                    value instanceof JsonNumber count
                            && count.isInteger()
                            && count.value().signum() >= 0;
            };
        }
    }

    @Internal
    public static Constraint ofFormat(String name, Span span) {
        return new Constraint(Keyword.FORMAT, JsonString.of(name), span);
    }

    /** Whether both are bounds with one keyword, and this one admits less. */
    @Internal
    public boolean isTighterThan(Constraint other) {
        return keyword == other.keyword
                && value instanceof JsonNumber bound
                && bound.compareTo((JsonNumber) other.value) * keyword.direction() > 0;
    }

    /** The value of the first constraint with a keyword. */
    public static @Nullable JsonValue find(List<Constraint> constraints, Keyword keyword) {
        for (Constraint constraint : constraints) {
            if (constraint.keyword == keyword) {
                return constraint.value;
            }
        }
        return null;
    }

    /** The tightest value of a keyword that counts, such as {@code minItems}. */
    public static int count(List<Constraint> constraints, Keyword keyword, int fallback) {
        Constraint tightest = null;
        for (Constraint constraint : constraints) {
            if (constraint.keyword == keyword && (tightest == null || constraint.isTighterThan(tightest))) {
                tightest = constraint;
            }
        }
        return tightest == null ? fallback : ((JsonNumber) tightest.value).clampedInt();
    }

    public static @Nullable String format(List<Constraint> constraints) {
        return find(constraints, Keyword.FORMAT) instanceof JsonString format ? format.value() : null;
    }
}
