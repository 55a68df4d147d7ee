package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tag that limits values, such as {@code @minimum 0} or {@code @items.minLength 1}.
 *
 * @param path the containers to go into first: arrays for {@code items.}, objects for {@code additionalProperties.}
 */
public record ConstraintTag(List<JsonKind> path, Limit limit) {
    private static final Set<String> INTEGER_TAGS = Set.of("integer", "isInt");
    private static final Set<String> FRACTION_FORMATS = Set.of("float", "double", "decimal");

    /** What a tag says. */
    public sealed interface Limit {}

    private record Simple(Constraint constraint) implements Limit {}

    /** {@code @integer}, or its opposite, which matters where a bare number is read as an integer. */
    enum Numbers implements Limit {
        WHOLE,
        ANY
    }

    /** A keyword that holds values or schemas, such as {@code @const}, as the type that its schema is. */
    record Schema(String keyword, Type type) implements Limit {}

    public static ConstraintTag of(List<JsonKind> path, Constraint constraint) {
        return new ConstraintTag(path, new Simple(constraint));
    }

    public static ConstraintTag integer(List<JsonKind> path) {
        return new ConstraintTag(path, Numbers.WHOLE);
    }

    public static ConstraintTag pattern(String pattern) {
        return of(List.of(), new Constraint(Keyword.PATTERN, JsonString.of(pattern), Span.NONE));
    }

    public @Nullable Constraint constraint() {
        return limit instanceof Simple simple ? simple.constraint() : null;
    }

    /** The tag at another place. One without a place takes that of the type that it is put on. */
    public ConstraintTag at(Span span) {
        Constraint constraint = constraint();
        return constraint == null ? this : of(path, new Constraint(constraint.keyword(), constraint.value(), span));
    }

    static boolean isKnown(TagName name) {
        return Keyword.byId(name.word()) != null || INTEGER_TAGS.contains(name.word());
    }

    /** The meaning of a known tag, unless its value is wrong. */
    static Optional<ConstraintTag> parse(TagName name, String text, Span span) {
        Keyword keyword = Keyword.byId(name.word());
        if (keyword == null) {
            return Optional.of(new ConstraintTag(name.path(), text.equals("false") ? Numbers.ANY : Numbers.WHOLE));
        }
        return value(name, text)
                .filter(keyword::takes)
                .map(value -> of(name.path(), new Constraint(keyword, value, span)));
    }

    /** Whether the value is free text, which takes the rest of the line. */
    static boolean takesText(TagName name) {
        return name.word().equals(Keyword.PATTERN.id()) || name.word().equals(Keyword.FORMAT.id());
    }

    private static Optional<JsonValue> value(TagName name, String text) {
        if (takesText(name)) {
            Optional<JsonValue> quoted = text.startsWith("\"") ? JsonParser.tryParse(text) : Optional.empty();
            return text.isEmpty() ? Optional.empty() : quoted.or(() -> Optional.of(JsonString.of(text)));
        }
        // Words after the value explain it.
        return text.isEmpty() ? Optional.of(JsonBoolean.TRUE) : JsonParser.tryParse(text.split("\\s", 2)[0]);
    }

    /** Whether it says anything about values of a kind. */
    public boolean appliesTo(JsonKind kind) {
        if (!path.isEmpty()) {
            return path.get(0) == kind;
        } else if (limit instanceof Schema schema) {
            return SchemaTags.concerns(schema.keyword(), kind);
        }
        Constraint constraint = constraint();
        return constraint == null
                ? kind == JsonKind.NUMBER
                : constraint.keyword().appliesTo(kind);
    }

    boolean appliesToAny(KindSet kinds) {
        return Lists.any(kinds.toList(), this::appliesTo);
    }

    /** How it is written, without its value. */
    public String name() {
        Constraint constraint = constraint();
        String word = constraint == null ? "integer" : constraint.keyword().id();
        return new TagName(path, limit instanceof Schema schema ? schema.keyword() : word).toString();
    }

    /** Whether two tags differ in their places only. */
    public boolean saysTheSameAs(ConstraintTag other) {
        return at(Span.NONE).equals(other.at(Span.NONE));
    }

    public boolean isFormat() {
        return path.isEmpty()
                && limit instanceof Simple simple
                && simple.constraint().keyword() == Keyword.FORMAT;
    }

    /** Whether it shows that a number is meant to have fractions, as {@code @format float} does. */
    public boolean admitsFractions() {
        Constraint constraint = constraint();
        if (constraint == null) {
            return limit == Numbers.ANY;
        }
        return constraint.value() instanceof JsonString format
                ? constraint.keyword() == Keyword.FORMAT && FRACTION_FORMATS.contains(format.value())
                : constraint.value() instanceof JsonNumber number && !number.isInteger();
    }

    /** Whether it only lifts a limit, and so is idle without harm. */
    public boolean limitsNothing() {
        return limit == Numbers.ANY;
    }

    /** The tag as it applies inside the first container of its path. */
    ConstraintTag inside() {
        return new ConstraintTag(path.subList(1, path.size()), limit);
    }
}
