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
public interface TypeKey {

    /** The key of a definition, and of each reference to it. */
    record Named(String definition) implements TypeKey {}

    /** A key that is made of others, or of any values that are equal when the types are. */
    record Composite(List<?> parts) implements TypeKey {}

    /** A key that is equal only for this very object, and so costs nothing to compare. */
    record Identical(Object object) implements TypeKey {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identical that && Identity.same(object, that.object);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    /** The name of the definition that it stands for, if it stands for one. */
    default @Nullable String definition() {
        return null;
    }

    static TypeKey of(Type type) {
        if (type instanceof Reference reference) {
            return new Named(reference.name());
        } else if (type instanceof ObjectType object && !object.properties().isEmpty()) {
            // A node is copied to change its annotations, but its list of properties is not.
            return identity(object.properties());
        } else if (type instanceof Union union) {
            return composite("or", ofAll(union.members()));
        }
        return type instanceof Intersection all ? composite("and", ofAll(all.members())) : identity(type);
    }

    static TypeKey identity(Object object) {
        return new Identical(object);
    }

    static TypeKey composite(Object... parts) {
        return new Composite(List.of(parts));
    }

    private static Set<TypeKey> ofAll(List<Type> types) {
        return types.stream().map(TypeKey::of).collect(Collectors.toSet());
    }
}
