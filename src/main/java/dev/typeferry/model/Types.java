package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks over types. None of these follows a reference. */
@PublicApi
public final class Types {
    private Types() {}

    /** Visits a type and everything inside it, parents first. */
    public static void traverse(Type type, Consumer<Type> action) {
        action.accept(type);
        type.forEachChild(child -> traverse(child, action));
    }

    /** Whether a type or anything inside it passes a test. */
    public static boolean any(Type type, Predicate<Type> test) {
        boolean[] found = {false};
        traverse(type, node -> found[0] = found[0] || test.test(node));
        return found[0];
    }

    /** The properties that a type spells out for the value itself, also inside its unions and intersections. */
    public static List<Property> ownProperties(Type type) {
        if (type instanceof ObjectType object) {
            return object.properties();
        } else if (type instanceof Implied implied) {
            return ownProperties(implied.body());
        }
        List<Property> properties = new ArrayList<>();
        if (type instanceof Union || type instanceof Intersection) {
            type.forEachChild(member -> properties.addAll(ownProperties(member)));
        }
        return type instanceof Unevaluated unevaluated ? ownProperties(unevaluated.body()) : properties;
    }

    /** The members of an intersection and of those inside it, or else the type itself. */
    public static List<Type> partsOf(Type type) {
        return type instanceof Intersection all
                ? all.members().stream()
                        .flatMap(member -> partsOf(member).stream())
                        .toList()
                : List.of(type);
    }

    /** The annotations of a type and of its {@linkplain #partsOf parts}, the outer and the earlier winning. */
    @Internal
    public static Annotations annotationsOfParts(Type type) {
        Annotations annotations = type.annotations();
        if (type instanceof Intersection all) {
            for (Type member : all.members()) {
                annotations = annotations.over(annotationsOfParts(member));
            }
        }
        return annotations;
    }

    /** Replaces everything inside a type and then the type itself, children first. */
    public static Type rewrite(Type type, UnaryOperator<Type> change) {
        return change.apply(type.mapChildren(child -> rewrite(child, change)));
    }

    /** The names that a type refers to, in order of first use. */
    public static Set<String> referencedNames(Type type) {
        Set<String> names = new LinkedHashSet<>();
        traverse(type, node -> {
            if (node instanceof Reference reference) {
                names.add(reference.name());
            }
        });
        return names;
    }

    /** A string, number, array or object type with other constraints; any other type as it is. */
    public static Type withConstraints(Type type, List<Constraint> constraints) {
        if (type instanceof StringType) {
            return new StringType(constraints, type.meta());
        } else if (type instanceof NumberType number) {
            return new NumberType(number.integer(), constraints, type.meta());
        } else if (type instanceof ArrayType array) {
            return array.withConstraints(constraints);
        }
        return type instanceof ObjectType object ? object.withConstraints(constraints) : type;
    }

    /** The type of just one value, with an array or an object spelled out, since few targets have such constants. */
    @Internal
    public static Type spelledOut(JsonValue value, Meta meta) {
        Meta inner = Meta.at(meta.span());
        if (value instanceof JsonObject object) {
            List<Property> properties = object.members().stream()
                    .map(member -> new Property(member.key(), spelledOut(member.value(), inner), true, meta.span()))
                    .toList();
            return ObjectType.closed(properties, meta);
        } else if (value instanceof JsonArray array) {
            List<Type> items =
                    array.items().stream().map(item -> spelledOut(item, inner)).toList();
            return ArrayType.tuple(items, new NeverType(inner), items.size(), meta);
        }
        return EnumType.constant(value, meta);
    }

    /** The type of all values of a kind. */
    public static Type allOfKind(JsonKind kind, Meta meta) {
        return switch (kind) {
            case OBJECT -> ObjectType.of(List.of(), null, meta);
            case ARRAY -> new ArrayType(List.of(), null, List.of(), meta);
            case STRING -> new StringType(List.of(), meta);
            case NUMBER -> new NumberType(false, List.of(), meta);
            case BOOLEAN -> new BooleanType(meta);
            case NULL -> new NullType(meta);
        };
    }
}
