package dev.typeferry.nominal;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type where it is used: that of a field, of a list's items, of a map's values.
 *
 * @param nullable whether null is a value here, also where a named type brings that along
 * @param constraints those of a scalar, a list or a map, with the format. A named type keeps its own
 * @param conditions they hold for the form, and not for the null that {@code nullable} adds
 */
public record Use(
        Form form, boolean nullable, List<Constraint> constraints, List<Condition> conditions, Meta meta, Place place) {
    Use(Form form, boolean nullable, List<Constraint> constraints, Meta meta, Place place) {
        this(form, nullable, constraints, List.of(), meta, place);
    }

    /** What the type is, null apart. */
    public sealed interface Form {}

    /** The kinds of scalar. {@code NULL} has no value but null, and none at all where the use is not nullable. */
    public enum Kind {
        ANY,
        NULL,
        BOOLEAN,
        INTEGER,
        NUMBER,
        STRING
    }

    /** A scalar. If it is a {@code constant} text or number, the use's constraints say so too, as a pattern or bounds. */
    public record Scalar(Kind kind, @Nullable JsonValue constant) implements Form {}

    /** A list. A tuple is one too, whose item is the union of its places. */
    public record ListOf(Use item) implements Form {}

    /** An object with free keys. The key is a string, which may have a pattern. */
    public record MapOf(Use key, Use value) implements Form {}

    /** A type that the model declares. */
    public record Named(String name) implements Form {}

    /** For a structural target: some values of any kinds. */
    public record Literals(List<JsonValue> values) implements Form {}

    /** For a structural target: a list with exactly these items. */
    public record TupleOf(List<Use> places) implements Form {}

    /**
     * For a structural target: a union, or with one member an alias.
     *
     * @param exclusive whether a value may fit several members, and must then be refused
     * @param tag a required member whose listed values tell the members apart, null aside
     */
    public record UnionOf(
            List<Use> members, boolean exclusive, @Nullable String tag) implements Form {}

    /** The one value of a scalar that has no other. */
    public @Nullable JsonValue constant() {
        return form instanceof Scalar scalar ? scalar.constant() : null;
    }

    public boolean lists(JsonValue value) {
        return form instanceof Literals listed && listed.values().contains(value);
    }

    public boolean is(Kind kind) {
        return form instanceof Scalar scalar && scalar.kind() == kind;
    }
}
