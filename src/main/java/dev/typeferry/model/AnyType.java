package dev.typeferry.model;

import dev.typeferry.api.PublicApi;

/** Every JSON value. */
@PublicApi
public record AnyType(Meta meta) implements Type {
    @Override
    public AnyType withMeta(Meta meta) {
        return new AnyType(meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.any(this);
    }
}
