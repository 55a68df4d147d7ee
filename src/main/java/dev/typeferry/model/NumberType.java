package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.tree.JsonKind;
import java.util.List;

/** Numbers, or only the whole ones. */
@PublicApi
public record NumberType(boolean integer, List<Constraint> constraints, Meta meta) implements Type {
    public NumberType {
        constraints = List.copyOf(constraints);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.NUMBER;
    }

    @Override
    public NumberType withMeta(Meta meta) {
        return new NumberType(integer, constraints, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.number(this);
    }
}
