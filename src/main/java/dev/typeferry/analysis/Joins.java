package dev.typeferry.analysis;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes one type of several, for targets that lack unions or tuples. The caller reports what that widens. */
public final class Joins {
    private Joins() {}

    /** One object with every property of some objects, required where all of them require it. */
    public static ObjectType objects(List<ObjectType> objects, Meta meta, Job job) {
        List<Property> properties = new ArrayList<>();
        for (List<Property> declarations : Members.byName(objects).values()) {
            job.expand(declarations.size(), meta.span(), "Joining the members of a union");
            boolean required = declarations.size() == objects.size() && Lists.all(declarations, Property::required);
            List<Property> typed = Lists.filter(declarations, property -> !isOnlyRequired(property));
            Property first = typed.isEmpty() ? declarations.get(0) : typed.get(0);
            List<Type> types = distinct(typed.stream().map(Property::type));
            properties.add(first.withType(
                            types.size() < 2
                                    ? first.type()
                                    : Union.of(types, first.type().meta()))
                    .withRequired(required));
        }
        return Lists.all(objects, ObjectType::isClosed)
                ? ObjectType.closed(properties, meta)
                : ObjectType.of(properties, null, meta);
    }

    /** The type of any item of a list or a tuple. Further items count only if the tuple states their type. */
    public static Type itemOf(ArrayType array) {
        if (array.prefix().isEmpty()) {
            return array.restOrAny();
        }
        return anyOf(
                array.rest() == null ? array.prefix() : Lists.concat(array.prefix(), List.of(array.rest())),
                array.span());
    }

    /** The union of some types. Each member is taken once, or recursive lists would double at each level. */
    public static Type anyOf(List<Type> types, Span span) {
        return Union.of(
                distinct(types.stream()
                        .flatMap(type -> type instanceof Union union ? union.members().stream() : Stream.of(type))),
                Meta.at(span));
    }

    /** A name that is only listed under {@code required} has no type, and no span, of its own. */
    private static boolean isOnlyRequired(Property property) {
        return property.type() instanceof AnyType && property.type().span().equals(property.span());
    }

    private static List<Type> distinct(Stream<Type> types) {
        Set<TypeKey> seen = new HashSet<>();
        return types.filter(type -> seen.add(TypeKey.of(type))).toList();
    }
}
