package dev.typeferry.pass;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

    /** For each definition on a cycle, all those on it. */
    private static Map<String, Set<String>> find(Graph graph) {
        Dependencies dependencies = InPlaceReferences.of(graph);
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
                            : InPlaceReferences.map(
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
        return Lists.filter(
                parts, part -> InPlaceReferences.names(part).stream().noneMatch(cycle::contains));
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
