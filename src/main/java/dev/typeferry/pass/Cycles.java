package dev.typeferry.pass;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
        Graph withoutBases = new Cycles(graph, job).cutBases(cycles);
        return new Cycles(withoutBases, job).cutAll(find(withoutBases));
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

    private Graph cutAll(Map<String, Set<String>> cycles) {
        return graph.mapDefinitions(definition -> {
            Set<String> cycle = cycles.get(definition.name());
            return cycle == null
                    ? definition
                    : definition.withType(InPlaceReferences.map(
                            definition.type(),
                            reference -> cycle.contains(reference.name()) ? standIn(reference) : reference));
        });
    }

    /**
     * OpenAPI documents often have a base that is one of its subtypes, each of which is all of the base and more. What
     * they mean is that a subtype has the base's own members, so that is no loss.
     */
    private Graph cutBases(Map<String, Set<String>> cycles) {
        return graph.mapDefinitions(definition -> {
            Set<String> cycle = cycles.get(definition.name());
            // An alias adds nothing to its base, so "A is B, and B is A or a string" is a true cycle.
            return cycle == null || !(definition.type() instanceof Intersection || isTagged(definition.type()))
                    ? definition
                    : definition.withType(cutBases(definition.type(), definition.name(), cycle));
        });
    }

    /** Whether a type is a base with a discriminator, from which a subtype need differ by nothing but its tag. */
    private boolean isTagged(Type type) {
        return type instanceof Reference base
                && Lists.any(
                        Types.partsOf(graph.get(base.name()).type()),
                        part -> part instanceof Union union && union.discriminator() != null);
    }

    private Type cutBases(Type type, String subtype, Set<String> cycle) {
        if (type instanceof Intersection) {
            return type.mapChildren(member -> cutBases(member, subtype, cycle));
        }
        // A base that lists no subtypes is on the cycle only through its own base, where the cycle is cut.
        return type instanceof Reference base
                        && cycle.contains(base.name())
                        && !base.name().equals(subtype)
                        && listsSubtypes(base, cycle)
                ? ownPartsOf(base, cycle)
                : type;
    }

    private boolean listsSubtypes(Reference base, Set<String> cycle) {
        return Lists.any(Types.partsOf(graph.get(base.name()).type()), part -> isUnionOn(cycle, part));
    }

    /** The parts of a base and of the bases above it, without their lists of subtypes. */
    private Type ownPartsOf(Reference base, Set<String> cycle) {
        List<Type> own = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(List.of(base));
        while (!open.isEmpty()) {
            Type part = open.remove();
            if (part instanceof Reference above && cycle.contains(above.name())) {
                if (seen.add(above.name())) {
                    open.addAll(Types.partsOf(graph.get(above.name()).type()));
                }
            } else if (!isUnionOn(cycle, part)) {
                Types.traverse(part, node -> job.expand(1, base.span(), "Cutting circular references"));
                own.add(part);
            }
        }
        return Intersection.of(own, base.meta());
    }

    private static boolean isUnionOn(Set<String> cycle, Type part) {
        return part instanceof Union && InPlaceReferences.names(part).stream().anyMatch(cycle::contains);
    }

    private Type standIn(Reference reference) {
        job.report(
                Code.CIRCULAR_REFERENCE,
                reference.span(),
                "The reference to " + reference.name()
                        + " leads back here without entering an object or an array, so it is left out.");
        return new AnyType(reference.meta());
    }
}
