package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes one object of several, accepting exactly the values that they all do. Unlike {@code Merger}, it lets a closed
 * object refuse the properties of the others.
 */
record ExactMerge(Graph graph, KnownValues values, Job job) {
    /** The one object, unless patterns would decide which of its names count as additional for some of them. */
    Optional<ObjectType> of(List<ObjectType> objects) {
        if (objects.size() == 1) {
            return Optional.of(objects.get(0));
        }
        Map<String, Property> properties = new LinkedHashMap<>();
        Map<String, ObjectType.PatternProperty> patterns = new LinkedHashMap<>();
        Set<String> required = new LinkedHashSet<>();
        List<Constraint> constraints = new ArrayList<>();
        for (ObjectType object : objects) {
            for (Property property : object.properties()) {
                job.tick();
                properties.merge(property.name(), property, this::both);
            }
            for (ObjectType.PatternProperty pattern : object.patterns()) {
                patterns.merge(
                        pattern.pattern(),
                        pattern,
                        (a, b) -> new ObjectType.PatternProperty(a.pattern(), both(a.type(), b.type()), a.span()));
            }
            required.addAll(object.alsoRequired());
            constraints.addAll(object.constraints());
        }
        Type additional = null;
        for (ObjectType object : objects) {
            Type others = object.additional();
            if (others == null || others instanceof AnyType) {
                continue;
            }
            if (!patterns.isEmpty()
                    && (object.patterns().size() < patterns.size()
                            || object.properties().size() < properties.size())) {
                return Optional.empty();
            }
            applyToUndeclared(object, others, properties);
            additional = additional == null ? others : both(additional, others);
        }
        properties.replaceAll((name, property) -> required.remove(name) ? property.withRequired(true) : property);
        return Optional.of(new ObjectType(
                List.copyOf(properties.values()),
                List.copyOf(patterns.values()),
                additional,
                List.copyOf(required),
                constraints,
                Meta.NONE));
    }

    private void applyToUndeclared(ObjectType object, Type others, Map<String, Property> properties) {
        Set<String> declared = object.properties().stream().map(Property::name).collect(Collectors.toSet());
        properties.replaceAll((name, property) -> {
            if (declared.contains(name)) {
                return property;
            }
            Types.traverse(others, node -> job.expand(1, object.span(), "Merging objects"));
            return property.withType(both(property.type(), others.withoutAnnotations()));
        });
    }

    private Property both(Property a, Property b) {
        Type type = both(a.type(), b.type());
        Property declaring = Identity.same(type, a.type()) ? a : b.withType(type);
        return declaring.withRequired(a.required() || b.required());
    }

    /** The first type itself where the second adds nothing. */
    private Type both(Type a, Type b) {
        return Identity.same(a, b) || (b.annotations().isEmpty() && admitsAllOf(a, b))
                ? a
                : Simplifier.refinement(a, b);
    }

    private boolean admitsAllOf(Type a, Type b) {
        return b instanceof AnyType
                || (graph.resolve(a) instanceof EnumType listed
                        && Lists.all(listed.values(), value -> values.fits(value, b) == KnownValues.Fit.YES));
    }
}
