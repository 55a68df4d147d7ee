package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values that fit the body, and whose members and items that the body does not look at fit these types. */
@PublicApi
public record Unevaluated(
        Type body, @Nullable Type properties, @Nullable Type items, Meta meta) implements Type {
    @Override
    public Unevaluated withMeta(Meta meta) {
        return new Unevaluated(body, properties, items, meta);
    }

    @Override
    public Unevaluated mapChildren(UnaryOperator<Type> change) {
        return new Unevaluated(
                change.apply(body),
                properties == null ? null : change.apply(properties),
                items == null ? null : change.apply(items),
                meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.unevaluated(this);
    }
}
