package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tag that limits values, such as {@code @minimum 0} or {@code @items.minLength 1}.
 *
 * @param path the containers to go into first: arrays for {@code items.}, objects for {@code additionalProperties.}
 * @param constraint null for {@code @integer}
 */
public record ConstraintTag(List<JsonKind> path, @Nullable Constraint constraint) {
    private static final Map<String, JsonKind> PREFIXES =
            Map.of("items", JsonKind.ARRAY, "additionalProperties", JsonKind.OBJECT);
    private static final Set<String> INTEGER_TAGS = Set.of("integer", "isInt", "asType", "TJS-type");
    private static final String TJS_PREFIX = "TJS-";

    public static ConstraintTag pattern(String pattern) {
        return new ConstraintTag(List.of(), new Constraint(Keyword.PATTERN, JsonString.of(pattern), Span.NONE));
    }

    /** The tag at another place. One without a place takes that of the type that it is put on. */
    public ConstraintTag at(Span span) {
        return constraint == null
                ? this
                : new ConstraintTag(path, new Constraint(constraint.keyword(), constraint.value(), span));
    }

    static boolean isKnown(String name) {
        return path(name).isPresent() && (keyword(name) != null || INTEGER_TAGS.contains(lastWord(name)));
    }

    /** Whether the value is free text, which takes the rest of the line. */
    static boolean takesText(String name) {
        return keyword(name) == Keyword.PATTERN || keyword(name) == Keyword.FORMAT;
    }

    /** The meaning of a known tag, unless its value is wrong. */
    static Optional<ConstraintTag> parse(String name, String text, Span span) {
        List<JsonKind> path = path(name).orElseThrow();
        Keyword keyword = keyword(name);
        if (keyword == null) {
            boolean namesType = lastWord(name).toLowerCase(Locale.ROOT).endsWith("type");
            boolean integer = namesType ? text.equals("integer") : !text.equals("false");
            return integer ? Optional.of(new ConstraintTag(path, null)) : Optional.empty();
        }
        return value(name, text)
                .filter(keyword::takes)
                .map(value -> new ConstraintTag(path, new Constraint(keyword, value, span)));
    }

    private static Optional<JsonValue> value(String name, String text) {
        if (takesText(name)) {
            Optional<JsonValue> quoted = text.startsWith("\"") ? JsonParser.tryParse(text) : Optional.empty();
            return text.isEmpty() ? Optional.empty() : quoted.or(() -> Optional.of(JsonString.of(text)));
        }
        // Words after the value explain it.
        return text.isEmpty() ? Optional.of(JsonBoolean.TRUE) : JsonParser.tryParse(text.split("\\s", 2)[0]);
    }

    private static Optional<List<JsonKind>> path(String name) {
        List<JsonKind> path = new ArrayList<>(0);
        for (int start = 0, dot = name.indexOf('.'); dot >= 0; start = dot + 1, dot = name.indexOf('.', start)) {
            JsonKind container = PREFIXES.get(name.substring(start, dot));
            if (container == null) {
                return Optional.empty();
            }
            path.add(container);
        }
        return Optional.of(path);
    }

    private static @Nullable Keyword keyword(String name) {
        String word = lastWord(name);
        return Keyword.byId(word.startsWith(TJS_PREFIX) ? word.substring(TJS_PREFIX.length()) : word);
    }

    private static String lastWord(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Whether it says anything about values of a kind. */
    public boolean appliesTo(JsonKind kind) {
        if (!path.isEmpty()) {
            return path.get(0) == kind;
        }
        return constraint == null
                ? kind == JsonKind.NUMBER
                : constraint.keyword().appliesTo(kind);
    }

    /** How it is written, without its value. */
    public String name() {
        return path.stream()
                        .map(container -> container == JsonKind.ARRAY ? "items." : "additionalProperties.")
                        .collect(Collectors.joining("", "@", ""))
                + (constraint == null ? "integer" : constraint.keyword().id());
    }

    /** Whether two tags differ in their places only. */
    public boolean saysTheSameAs(ConstraintTag other) {
        return at(Span.NONE).equals(other.at(Span.NONE));
    }

    public boolean isFormat() {
        return path.isEmpty() && constraint != null && constraint.keyword() == Keyword.FORMAT;
    }

    /** The tag as it applies inside the first container of its path. */
    ConstraintTag inside() {
        return new ConstraintTag(path.subList(1, path.size()), constraint);
    }
}
