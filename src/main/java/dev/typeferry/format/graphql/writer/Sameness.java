package dev.typeferry.format.graphql.writer;

import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keys under which a type that is met again gets the declaration that it already has. Merging copies the members of
 * objects, so this is what lets {@code Dog} use {@code PetStatus}, and what ends the merging of recursive types.
 */
final class Sameness {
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

    private Sameness() {}

    static Object of(Shape shape) {
        if (shape instanceof Shape.Named named) {
            return named.definition().name();
        } else if (shape instanceof Shape.Struct struct) {
            return of(struct.object());
        } else if (shape instanceof Shape.Enumeration enumeration) {
            return enumeration.members();
        } else if (shape instanceof Shape.Choice choice) {
            return List.of(
                    new ByIdentity(choice.annotations()),
                    choice.alternatives().stream()
                            .map(alternative -> of(alternative.shape()))
                            .toList());
        }
        return shape;
    }

    static Object of(Type type) {
        if (type instanceof Reference reference) {
            return reference.name();
        } else if (type instanceof ObjectType object && !object.properties().isEmpty()) {
            // A node is copied to change its annotations, but its list of properties is not.
            return new ByIdentity(object.properties());
        } else if (type instanceof Union union) {
            return List.of("or", ofAll(union.members()));
        } else if (type instanceof Intersection intersection) {
            return ofAll(intersection.members());
        }
        return new ByIdentity(type);
    }

    private static Set<Object> ofAll(List<Type> types) {
        Set<Object> keys = new HashSet<>();
        for (Type type : types) {
            keys.add(of(type));
        }
        return keys;
    }
}
