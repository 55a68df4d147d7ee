package dev.typeferry.model;

import dev.typeferry.api.PublicApi;

/** No value at all. */
@PublicApi
public record NeverType(Meta meta) implements Type {
    @Override
    public NeverType withMeta(Meta meta) {
        return new NeverType(meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.never(this);
    }
}
