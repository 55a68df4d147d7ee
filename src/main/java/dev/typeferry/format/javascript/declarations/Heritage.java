package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Members;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A definition as an interface: the types that it extends, and the object of its own members. */
record Heritage(List<String> bases, ObjectType own) {

    /** The interface for an intersection of references and objects, unless tsc would find its members in conflict. */
    static Optional<Heritage> of(Intersection intersection, Graph graph) {
        List<String> bases = new ArrayList<>();
        ObjectType own = ObjectType.of(List.of(), null, Meta.NONE);
        Map<String, List<Property>> inherited = new HashMap<>();
        for (Type member : intersection.members()) {
            if (member instanceof ObjectType object && isExtensible(object)) {
                own = object;
            } else if (member instanceof Reference base && inherit(base, graph, inherited)) {
                bases.add(base.name());
            } else {
                return Optional.empty();
            }
        }
        boolean fits = Lists.all(
                own.properties(),
                property -> inherited.getOrDefault(property.name(), List.of()).stream()
                        .allMatch(base -> Subtyping.mayOverride(property, base)));
        boolean onlyOpens = own.properties().isEmpty() && own.patterns().isEmpty();
        return fits
                ? Optional.of(new Heritage(bases, onlyOpens ? ObjectType.of(List.of(), null, own.meta()) : own))
                : Optional.empty();
    }

    /** The interface for an object that was declared with bases, without the members that it has from them unchanged. */
    static Heritage of(ObjectType object, List<String> declaredBases, Graph graph) {
        if (declaredBases.isEmpty()) {
            return new Heritage(List.of(), object);
        }
        Map<String, Property> byName = new HashMap<>();
        object.properties().forEach(property -> byName.put(property.name(), property));
        List<String> bases = new ArrayList<>();
        Map<String, Boolean> unchanged = new HashMap<>();
        for (String name : new LinkedHashSet<>(declaredBases)) {
            if (graph.get(name).type() instanceof ObjectType base
                    && isExtensible(base)
                    && (base.additional() == null || object.additional() instanceof AnyType)
                    && overridesAll(byName, base)) {
                bases.add(name);
                base.properties()
                        .forEach(inherited -> unchanged.merge(
                                inherited.name(),
                                isSame(byName.get(inherited.name()), inherited),
                                Boolean::logicalAnd));
            }
        }
        return new Heritage(
                bases,
                object.withProperties(Lists.filter(
                        object.properties(), property -> !unchanged.getOrDefault(property.name(), false))));
    }

    /** Adds a base's properties. Two bases may share one only if they have it from the same declarations. */
    private static boolean inherit(Reference base, Graph graph, Map<String, List<Property>> inherited) {
        Members.Parts parts = new Members(graph).of(base);
        if (!parts.areObjects() || !Lists.all(parts.objects(), Heritage::isExtensible)) {
            return false;
        }
        return parts.properties().entrySet().stream().allMatch(entry -> {
            List<Property> earlier = inherited.putIfAbsent(entry.getKey(), entry.getValue());
            return earlier == null
                    || (earlier.size() == 1
                            && entry.getValue().size() == 1
                            && Identity.same(earlier.get(0), entry.getValue().get(0)));
        });
    }

    /** Whether it has no index signature that other members would have to fit. */
    private static boolean isExtensible(ObjectType object) {
        return object.isOpen() && !Lists.any(object.properties(), BuiltInMembers::needsFunction);
    }

    private static boolean overridesAll(Map<String, Property> own, ObjectType base) {
        return Lists.all(base.properties(), inherited -> {
            Property property = own.get(inherited.name());
            return property != null && Subtyping.mayOverride(property, inherited);
        });
    }

    private static boolean isSame(@Nullable Property declared, Property base) {
        return declared != null && declared.span().equals(base.span()) && Subtyping.mayOverride(base, declared);
    }
}
