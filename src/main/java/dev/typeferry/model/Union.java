package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values that fit any member.
 *
 * @param exclusive whether a value must fit exactly one, as in {@code oneOf}
 * @param discriminator the property that OpenAPI names as telling the members apart. It is a hint for code generators:
 *     the members already say whatever it implies
 * @param fallback the member for values whose tag is absent or unknown: OpenAPI's {@code defaultMapping}. A hint too
 */
@PublicApi
public record Union(
        List<Type> members,
        boolean exclusive,
        @Nullable String discriminator,
        @Nullable String fallback,
        Meta meta) implements Type {
    public Union {
        members = List.copyOf(members);
    }

    public Union(List<Type> members, boolean exclusive, @Nullable String discriminator, Meta meta) {
        this(members, exclusive, discriminator, null, meta);
    }

    /** The type of the values that fit any of these, which is no union if there are fewer than two. */
    public static Type of(List<Type> members, Meta meta) {
        return switch (members.size()) {
            case 0 -> new NeverType(meta);
            case 1 -> members.get(0).under(meta);
            default -> new Union(members, false, null, meta);
        };
    }

    /** A type or null. The annotations move to the union. */
    public static Type nullable(Type type) {
        return of(List.of(type.withoutAnnotations(), new NullType(Meta.at(type.span()))), type.meta());
    }

    /** Whether it is the commonest union: a reference or a type of one kind that lists no values, and then null. */
    public boolean isNullableSingle() {
        if (exclusive || members.size() != 2 || !(members.get(1) instanceof NullType)) {
            return false;
        }
        Type value = members.get(0);
        return value instanceof StringType
                || value instanceof Reference
                || value instanceof ObjectType
                || value instanceof NumberType
                || value instanceof BooleanType
                || value instanceof ArrayType;
    }

    public Union withMembers(List<Type> members) {
        return new Union(members, exclusive, discriminator, fallback, meta);
    }

    public Union withFallback(@Nullable String fallback) {
        return new Union(members, exclusive, discriminator, fallback, meta);
    }

    public Union inclusive() {
        return new Union(members, false, discriminator, fallback, meta);
    }

    @Override
    public Union withMeta(Meta meta) {
        return new Union(members, exclusive, discriminator, fallback, meta);
    }

    @Override
    public Union mapChildren(UnaryOperator<Type> change) {
        List<Type> newMembers = Lists.map(members, change);
        return Identity.same(newMembers, members) ? this : withMembers(newMembers);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.union(this);
    }
}
