package dev.typeferry.model;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Tells the types that need no restructuring, which most of a large graph is made of: scalars and references, lists and
 * objects of those, and any of these or null. Passes that work on combinations and rules skip them.
 */
public final class PlainTypes {
    private PlainTypes() {}

    /** Whether a type and all inside it is plain. It takes constant time, and says no where it cannot tell in that. */
    public static boolean is(Type type) {
        return type instanceof Union union
                ? union.isNullableSingle() && isSingle(union.members().get(0))
                : isSingle(type);
    }

    /** As {@link Type#mapChildren}, for a change that leaves plain types as they are. */
    public static Type mapOtherChildren(Type type, UnaryOperator<Type> change) {
        return type instanceof ObjectType object
                ? object.mapChildren(Properties.copyOf(object.properties()).mapUnlessPlain(change), change)
                : type.mapChildren(change);
    }

    /** As {@link Graph#anyType}, for a test that no plain type passes. */
    public static boolean anyOther(Graph graph, Predicate<Type> test) {
        return Lists.any(graph.definitions(), definition -> anyOther(definition.type(), test));
    }

    private static boolean anyOther(Type type, Predicate<Type> test) {
        if (is(type)) {
            return false;
        }
        boolean[] found = {test.test(type)};
        mapOtherChildren(type, child -> {
            found[0] = found[0] || anyOther(child, test);
            return child;
        });
        return found[0];
    }

    private static boolean isSingle(Type type) {
        return type instanceof ArrayType array
                ? array.prefix().isEmpty() && (array.rest() == null || isElement(array.rest()))
                : isElement(type);
    }

    private static boolean isElement(Type type) {
        return type instanceof ObjectType object
                ? Properties.copyOf(object.properties()).arePlain()
                        && object.patterns().isEmpty()
                        && object.alsoRequired().isEmpty()
                        && (object.additional() == null || isLeaf(object.additional()))
                : isLeaf(type);
    }

    private static boolean isLeaf(Type type) {
        if (type instanceof EnumType listed) {
            // Both booleans are simpler as the boolean type.
            return listed.members().size() != 2 || !(listed.members().get(0).value() instanceof JsonBoolean);
        }
        return type instanceof StringType
                || type instanceof Reference
                || type instanceof NumberType
                || type instanceof BooleanType
                || type instanceof NeverType
                || type instanceof AnyType
                || type instanceof NullType;
    }
}
