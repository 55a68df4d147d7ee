package dev.typeferry.model;

import dev.typeferry.api.PublicApi;

/** The type of the graph's definition with this name, which always exists. */
@PublicApi
public record Reference(String name, Meta meta) implements Type {
    @Override
    public Reference withMeta(Meta meta) {
        return new Reference(name, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.reference(this);
    }
}
