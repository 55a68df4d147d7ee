package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.tree.JsonKind;

/** True and false. */
@PublicApi
public record BooleanType(Meta meta) implements Type {
    @Override
    public JsonKind kind() {
        return JsonKind.BOOLEAN;
    }

    @Override
    public BooleanType withMeta(Meta meta) {
        return new BooleanType(meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.bool(this);
    }
}
