package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/** The values that fit every member, as in {@code allOf}: a closed member refuses the others' properties. */
@PublicApi
public record Intersection(List<Type> members, Meta meta) implements Type {
    public Intersection {
        members = List.copyOf(members);
    }

    /** The type of the values that fit all of these, which is no intersection if there are fewer than two. */
    public static Type of(List<Type> members, Meta meta) {
        return switch (members.size()) {
            case 0 -> new AnyType(meta);
            case 1 -> members.get(0).under(meta);
            default -> new Intersection(members, meta);
        };
    }

    @Override
    public Intersection withMeta(Meta meta) {
        return new Intersection(members, meta);
    }

    @Override
    public Intersection mapChildren(UnaryOperator<Type> change) {
        List<Type> newMembers = Lists.map(members, change);
        return Identity.same(newMembers, members) ? this : new Intersection(newMembers, meta);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.intersection(this);
    }
}
