package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.tree.JsonKind;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * JSON Schema's keywords without a {@code type}: a value of the body's kind must fit it, and any other value passes.
 *
 * @param body a string, number, array or object type
 */
@PublicApi
public record Implied(Type body, Meta meta) implements Type {
    public Implied {
        if (body.kind() == null) {
            throw new IllegalArgumentException("The body of an implied type needs a kind");
        }
    }

    /** The body of an implied type, and any other type as it is. */
    public static Type unwrap(Type type) {
        return type instanceof Implied implied ? implied.body : type;
    }

    /** The kind of value that it constrains. */
    public JsonKind subject() {
        return Objects.requireNonNull(body.kind());
    }

    @Override
    public Implied withMeta(Meta meta) {
        return new Implied(body, meta);
    }

    /** The body is part of this node, so the children are the body's. */
    @Override
    public Implied mapChildren(UnaryOperator<Type> change) {
        Type newBody = body.mapChildren(change);
        return Identity.same(newBody, body) ? this : new Implied(newBody, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.implied(this);
    }
}
