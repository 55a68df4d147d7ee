package dev.typeferry.diff;

import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the objects that apply to a value on one side say about its members. */
final class DeclaredMembers {
    private final List<ObjectType> objects;
    private final List<Map<String, Property>> properties = new ArrayList<>();
    private final Set<String> required = new HashSet<>();

    /** The names that only some members of a union, or some branches of a condition, declare. */
    private final Set<String> inSomeCases;

    private final List<Type> unevaluated;
    private final Side side;
    private final ComparisonContext context;

    DeclaredMembers(List<ObjectType> objects, KindShape shape, Side side, ComparisonContext context) {
        this.objects = objects;
        this.unevaluated = shape.unevaluated;
        this.side = side;
        this.context = context;
        for (ObjectType object : objects) {
            properties.add(object.properties().stream()
                    .collect(Collectors.toMap(Property::name, property -> property, (first, second) -> first)));
            required.addAll(object.requiredNames());
        }
        this.inSomeCases = new Members(context.graph(side))
                .conditional(Lists.concat(shape.unions, shape.rules))
                .properties()
                .keySet();
    }

    boolean namesAny() {
        return Lists.any(properties, byName -> !byName.isEmpty());
    }

    boolean requires(String name) {
        return required.contains(name);
    }

    /** Whether it is declared by name, by a pattern, or by a schema for the others. */
    boolean declares(String name) {
        return inSomeCases.contains(name)
                || Lists.any(properties, byName -> byName.containsKey(name))
                || (!refuses(name) && !valuesOf(name).equals(ValueSet.ALL));
    }

    boolean refuses(String name) {
        return valuesOf(name).equals(ValueSet.NONE);
    }

    private ValueSet valuesOf(String name) {
        return context.values(side, typesOf(name));
    }

    /** All that the member with a name must fit. */
    List<Type> typesOf(String name) {
        List<Type> types = new ArrayList<>(1);
        for (int i = 0; i < objects.size(); i++) {
            Stream<Type> matching = objects.get(i).patterns().stream()
                    .filter(pattern -> matches(pattern.pattern(), name))
                    .map(ObjectType.PatternProperty::type);
            types.addAll(orAdditional(
                    Stream.concat(Stream.ofNullable(properties.get(i).get(name)).map(Property::type), matching),
                    objects.get(i)));
        }
        return types.isEmpty() && !inSomeCases.contains(name) ? unevaluated : types;
    }

    /** All that the members which only a pattern names must fit. */
    List<Type> matching(String pattern) {
        List<Type> types = objects.stream()
                .flatMap(object -> orAdditional(
                        object.patterns().stream()
                                .filter(each -> each.pattern().equals(pattern))
                                .map(ObjectType.PatternProperty::type),
                        object)
                        .stream())
                .toList();
        return types.isEmpty() ? unevaluated : types;
    }

    List<Type> others() {
        List<Type> types = objects.stream()
                .flatMap(object -> Stream.ofNullable(object.additional()))
                .toList();
        return types.isEmpty() ? unevaluated : types;
    }

    Span spanOf(String name) {
        return properties.stream()
                .flatMap(byName -> Stream.ofNullable(byName.get(name)))
                .map(Property::span)
                .findFirst()
                .orElse(Span.NONE);
    }

    private static List<Type> orAdditional(Stream<Type> own, ObjectType object) {
        List<Type> types = own.toList();
        return types.isEmpty() ? Stream.ofNullable(object.additional()).toList() : types;
    }

    private boolean matches(String pattern, String name) {
        return context.find(
                        context.sets.and(context.sets.matching(pattern), context.sets.of(List.of(JsonString.of(name)))))
                .isFound();
    }
}
