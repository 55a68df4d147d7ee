package dev.typeferry.model;

import dev.typeferry.tree.JsonBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Most of a large graph is plain: scalars and references, lists and objects of those, and any of these or null. A pass
 * that is only about combinations, rules or constraints in conflict has nothing to do there, and walks with this class.
 */
public final class PlainTypes {
    private PlainTypes() {}

    /** As {@link Type#mapChildren}, for a change that leaves plain types as they are. It may pass over those. */
    public static Type mapOtherChildren(Type type, UnaryOperator<Type> change) {
        return type instanceof ObjectType object
                ? object.mapChildren(Properties.copyOf(object.properties()).mapUnlessPlain(change), change)
                : type.mapChildren(change);
    }

    /** The same for {@link Type#forEachChild}. */
    public static void forEachOtherChild(Type type, Consumer<Type> action) {
        mapOtherChildren(type, child -> {
            action.accept(child);
            return child;
        });
    }

    /** As {@link Graph#anyType}, for a test that no plain type passes. */
    public static boolean anyOther(Graph graph, Predicate<Type> test) {
        return graph.types().anyMatch(type -> anyOther(type, test));
    }

    private static boolean anyOther(Type type, Predicate<Type> test) {
        boolean[] found = {test.test(type)};
        forEachOtherChild(type, child -> found[0] = found[0] || anyOther(child, test));
        return found[0];
    }

    /** Whether a type and all inside it is plain. It takes constant time, and says no where it cannot tell in that. */
    static boolean is(Type type) {
        Type value = type instanceof Union union && union.isNullableSingle()
                ? union.members().get(0)
                : type;
        if (value instanceof ArrayType array) {
            return array.prefix().isEmpty()
                    && array.constraints().size() < 2
                    && (array.rest() == null || isElement(array.rest()));
        }
        return isElement(value);
    }

    private static boolean isElement(Type type) {
        if (type instanceof ObjectType object) {
            return Properties.copyOf(object.properties()).arePlain()
                    && object.patterns().isEmpty()
                    && object.alsoRequired().isEmpty()
                    && object.constraints().size() < 2
                    && (object.additional() == null || isLeaf(object.additional()));
        }
        return isLeaf(type);
    }

    private static boolean isLeaf(Type type) {
        if (type instanceof StringType || type instanceof NumberType) {
            return type.constraints().size() < 2;
        } else if (type instanceof EnumType listed) {
            // Both booleans are simpler as the boolean type.
            return listed.members().size() != 2 || !(listed.members().get(0).value() instanceof JsonBoolean);
        }
        return type instanceof Reference
                || type instanceof BooleanType
                || type instanceof NeverType
                || type instanceof AnyType
                || type instanceof NullType;
    }
}
