package dev.typeferry.pass;

import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes an intersection of objects as one object, wherever that accepts exactly the same values. */
public final class MergeObjects {
    private final Graph graph;
    private final Job job;
    private final Map<String, Type> merged = new HashMap<>();

    private MergeObjects(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
    }

    public static Graph apply(Graph graph, Job job) {
        MergeObjects pass = new MergeObjects(graph, job);
        for (List<String> group : InPlaceReferences.of(graph).groups()) {
            group.forEach(name ->
                    pass.merged.put(name, pass.mergeAtTop(graph.get(name).type())));
        }
        return graph.mapTypes(type -> Types.rewrite(type, pass::mergeAtTop));
    }

    private Type mergeAtTop(Type type) {
        if (!(type instanceof Intersection all)) {
            return type;
        }
        List<Type> parts = all.members().stream().map(this::resolved).toList();
        boolean objectsOnly = parts.stream().anyMatch(ObjectType.class::isInstance);
        List<ObjectType> objects = new ArrayList<>();
        for (Type part : parts) {
            if (!((objectsOnly ? Implied.unwrap(part) : part) instanceof ObjectType object) || !object.isOpen()) {
                return type;
            }
            objects.add(object);
        }
        return objects.isEmpty() ? type : merge(objects, all);
    }

    private Type resolved(Type member) {
        Type type = member;
        while (type instanceof Reference reference) {
            type = merged.getOrDefault(
                    reference.name(), graph.get(reference.name()).type());
        }
        return member instanceof Reference ? type : mergeAtTop(type);
    }

    private ObjectType merge(List<ObjectType> objects, Intersection all) {
        Map<String, Property> properties = new LinkedHashMap<>();
        Set<String> required = new LinkedHashSet<>();
        List<Constraint> constraints = List.of();
        Type additional = null;
        for (ObjectType object : objects) {
            for (Property property : object.properties()) {
                Types.traverse(property.type(), node -> job.expand(1, all.span(), "Merging objects"));
                properties.merge(property.name(), property, MergeObjects::both);
            }
            required.addAll(object.requiredNames());
            constraints = Scalars.join(constraints, object.constraints());
            additional = additional == null ? object.additional() : additional;
        }
        Annotations annotations = Types.annotationsOfParts(all);
        List<Property> declared = properties.values().stream()
                .map(property -> property.withRequired(required.remove(property.name())))
                .toList();
        return new ObjectType(
                declared, List.of(), additional, List.copyOf(required), constraints, new Meta(all.span(), annotations));
    }

    private static Property both(Property a, Property b) {
        return b.withType(Simplifier.refinement(a.type(), b.type()));
    }
}
