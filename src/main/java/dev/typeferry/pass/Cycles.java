package dev.typeferry.pass;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Lists;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Cuts the cycles of references that never step into an object or an array. No value can be checked against such a
 * type, and no target can write it.
 */
public final class Cycles {
    private final Graph graph;
    private final Job job;

    private Cycles(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
    }

    public static Graph cut(Graph graph, Job job) {
        Map<String, Set<String>> cycles = find(graph);
        if (cycles.isEmpty()) {
            return graph;
        }
        Graph withoutBases = new Cycles(graph, job).cut(cycles, true);
        return new Cycles(withoutBases, job).cut(find(withoutBases), false);
    }

    /** The references by which each definition speaks of the value itself, rather than of a part of it. */
    static Dependencies inPlace(Graph graph) {
        List<Definition> composite = Lists.filter(
                graph.definitions(), definition -> definition.type().kind() == null);
        return Dependencies.of(composite, definition -> inPlaceNames(definition.type()));
    }

    private static Set<String> inPlaceNames(Type type) {
        if (type.kind() != null) {
            return Set.of();
        }
        Set<String> names = new LinkedHashSet<>();
        mapInPlace(type, reference -> {
            names.add(reference.name());
            return reference;
        });
        return names;
    }

    private static Type mapInPlace(Type type, Function<Reference, Type> change) {
        if (type instanceof Reference reference) {
            return change.apply(reference);
        } else if (type instanceof Unevaluated rest) {
            return new Unevaluated(mapInPlace(rest.body(), change), rest.properties(), rest.items(), rest.meta());
        }
        boolean inPlace = type instanceof Union
                || type instanceof Intersection
                || type instanceof Rule.Not
                || type instanceof Rule.Conditional
                || type instanceof Rule.Dependent;
        return inPlace ? type.mapChildren(child -> mapInPlace(child, change)) : type;
    }

    /** For each definition on a cycle, all those on it. */
    private static Map<String, Set<String>> find(Graph graph) {
        Dependencies dependencies = inPlace(graph);
        Map<String, Set<String>> cycles = new HashMap<>();
        for (List<String> group : dependencies.groups()) {
            if (dependencies.isCycle(group)) {
                Set<String> names = Set.copyOf(group);
                group.forEach(name -> cycles.put(name, names));
            }
        }
        return cycles;
    }

    private Graph cut(Map<String, Set<String>> cycles, boolean onlyBases) {
        return graph.mapDefinitions(definition -> {
            Set<String> cycle = cycles.get(definition.name());
            if (cycle == null) {
                return definition;
            }
            Type type = definition.type();
            return definition.withType(
                    onlyBases
                            ? cutBases(type, cycle)
                            : mapInPlace(
                                    type,
                                    reference -> cycle.contains(reference.name())
                                            ? standIn(reference, List.of())
                                            : reference));
        });
    }

    /**
     * OpenAPI documents often have a base that is one of its subtypes, each of which is all of the base and more. What
     * they mean is that a subtype has the base's own members.
     */
    private Type cutBases(Type type, Set<String> cycle) {
        if (type instanceof Intersection) {
            return type.mapChildren(member -> member instanceof Reference base && cycle.contains(base.name())
                    ? standIn(base, partsOffCycle(graph.get(base.name()).type(), cycle))
                    : cutBases(member, cycle));
        }
        return type;
    }

    private static List<Type> partsOffCycle(Type type, Set<String> cycle) {
        List<Type> parts = type instanceof Intersection all ? all.members() : List.of(type);
        return Lists.filter(parts, part -> inPlaceNames(part).stream().noneMatch(cycle::contains));
    }

    private Type standIn(Reference reference, List<Type> parts) {
        parts.forEach(
                part -> Types.traverse(part, node -> job.expand(1, reference.span(), "Cutting circular references")));
        job.report(
                Code.CIRCULAR_REFERENCE,
                reference.span(),
                "The reference to " + reference.name() + " leads back here without entering an object or an array, so "
                        + (parts.isEmpty() ? "it is left out." : "only that type's own keywords apply."));
        return Intersection.of(parts, reference.meta());
    }
}
