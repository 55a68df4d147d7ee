package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Arrays. With a prefix it is a tuple, whose places from {@code minItems} on are optional.
 *
 * @param rest the type of the items after the prefix: never for a closed tuple, null where the source is silent
 */
@PublicApi
public record ArrayType(List<Type> prefix, @Nullable Type rest, List<Constraint> constraints, Meta meta)
        implements Type {
    public ArrayType {
        prefix = List.copyOf(prefix);
        constraints = List.copyOf(constraints);
    }

    public static ArrayType of(Type element, Meta meta) {
        return new ArrayType(List.of(), element, List.of(), meta);
    }

    /** A tuple whose first {@code required} places must be filled. */
    @Internal
    public static ArrayType tuple(List<Type> prefix, Type rest, int required, Meta meta) {
        Constraint least = new Constraint(Constraint.Keyword.MIN_ITEMS, JsonNumber.of(required), meta.span());
        return new ArrayType(prefix, rest, required == 0 ? List.of() : List.of(least), meta);
    }

    public Type restOrAny() {
        return rest == null ? new AnyType(Meta.at(span())) : rest;
    }

    @Internal
    public Type itemAt(int index) {
        return index < prefix.size() ? prefix.get(index) : restOrAny();
    }

    public int minItems() {
        return Constraint.count(constraints, Constraint.Keyword.MIN_ITEMS, 0);
    }

    @Internal
    public int maxItems() {
        return Constraint.count(constraints, Constraint.Keyword.MAX_ITEMS, Integer.MAX_VALUE);
    }

    public ArrayType withRest(@Nullable Type rest) {
        return new ArrayType(prefix, rest, constraints, meta);
    }

    public ArrayType withConstraints(List<Constraint> constraints) {
        return new ArrayType(prefix, rest, constraints, meta);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.ARRAY;
    }

    @Override
    public ArrayType withMeta(Meta meta) {
        return new ArrayType(prefix, rest, constraints, meta);
    }

    @Override
    public ArrayType mapChildren(UnaryOperator<Type> change) {
        List<Type> newPrefix = Lists.map(prefix, change);
        Type newRest = rest == null ? null : change.apply(rest);
        return Identity.same(newPrefix, prefix) && Identity.same(newRest, rest)
                ? this
                : new ArrayType(newPrefix, newRest, constraints, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.array(this);
    }
}
