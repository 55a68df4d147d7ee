package dev.typeferry.analysis;

import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A key under which a type is found when it is met again, as happens where merging copies members or a type contains
 * itself. Annotations do not count. Two types that are written out alike in different places have different keys.
 */
public final class TypeKey {
    private record ByIdentity(Object object) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ByIdentity that && Identity.same(object, that.object);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    private TypeKey() {}

    public static Object of(Type type) {
        if (type instanceof Reference reference) {
            return reference.name();
        } else if (type instanceof ObjectType object && !object.properties().isEmpty()) {
            // A node is copied to change its annotations, but its list of properties is not.
            return identity(object.properties());
        } else if (type instanceof Union union) {
            return List.of("or", ofAll(union.members()));
        }
        return type instanceof Intersection all ? ofAll(all.members()) : identity(type);
    }

    /** A key that is equal only for this very object, and so costs nothing to compare. */
    public static Object identity(Object object) {
        return new ByIdentity(object);
    }

    private static Set<Object> ofAll(List<Type> types) {
        return types.stream().map(TypeKey::of).collect(Collectors.toSet());
    }
}
