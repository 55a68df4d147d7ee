package dev.typeferry.analysis;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Puts each definition after those that it uses. On a cycle, at least its bases and its union's members come first. */
public final class DeclarationOrder {
    private final Dependencies dependencies;
    private final List<Definition> definitions = new ArrayList<>();
    private final Set<String> recursive = new HashSet<>();

    public DeclarationOrder(Graph graph) {
        dependencies = Dependencies.of(graph, DeclarationOrder::namesUsedBy);
        for (List<String> group : dependencies.groups()) {
            if (dependencies.isCycle(group)) {
                recursive.addAll(group);
                addCycle(group, graph);
            } else {
                definitions.add(graph.get(group.get(0)));
            }
        }
    }

    public static Set<String> namesUsedBy(Definition definition) {
        return withBases(Types.referencedNames(definition.type()), definition);
    }

    /** The definitions that one was declared to extend. A GraphQL type repeats its interfaces' fields instead. */
    public static List<String> basesOf(Definition definition) {
        return definition.role() == Definition.Role.NONE ? definition.bases() : List.of();
    }

    public List<Definition> definitions() {
        return definitions;
    }

    public boolean isRecursive(String name) {
        return recursive.contains(name);
    }

    public Set<String> usersOf(Collection<String> names) {
        return dependencies.usersOf(names);
    }

    private void addCycle(List<String> group, Graph graph) {
        // A group lists users before what they use, so from its end fewer references point ahead.
        List<Definition> members =
                new ArrayList<>(group.stream().map(graph::get).toList());
        Collections.reverse(members);
        Graph cycle = Graph.of(members);
        Dependencies.of(cycle, definition -> withBases(InPlaceReferences.names(definition.type()), definition))
                .groups()
                .stream()
                .flatMap(List::stream)
                .flatMap(name -> Stream.ofNullable(cycle.find(name)))
                .forEach(definitions::add);
    }

    private static Set<String> withBases(Set<String> names, Definition definition) {
        if (basesOf(definition).isEmpty()) {
            return names;
        }
        Set<String> all = new LinkedHashSet<>(basesOf(definition));
        all.addAll(names);
        return all;
    }
}
