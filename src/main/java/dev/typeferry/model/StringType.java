package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.tree.JsonKind;
import java.util.List;

/** Strings. */
@PublicApi
public record StringType(List<Constraint> constraints, Meta meta) implements Type {
    public StringType {
        constraints = List.copyOf(constraints);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.STRING;
    }

    @Override
    public StringType withMeta(Meta meta) {
        return new StringType(constraints, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.string(this);
    }
}
