package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.tree.JsonKind;

/** The value null. A nullable type is a union with this. */
@PublicApi
public record NullType(Meta meta) implements Type {
    @Override
    public JsonKind kind() {
        return JsonKind.NULL;
    }

    @Override
    public NullType withMeta(Meta meta) {
        return new NullType(meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.nullType(this);
    }
}
