package dev.typeferry.analysis;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Which definitions refer to which. Nothing here recurses along references, however long their chains. */
public final class Dependencies {
    private final Map<String, Set<String>> uses = new LinkedHashMap<>();

    /** The dependencies of any names, such as those of modules. Other names that they use are taken to use nothing. */
    public Dependencies(Collection<String> names, Function<String, Set<String>> usedBy) {
        names.forEach(name -> uses.put(name, usedBy.apply(name)));
    }

    /** All references between a graph's definitions. */
    public static Dependencies of(Graph graph) {
        return of(graph, definition -> Types.referencedNames(definition.type()));
    }

    public static Dependencies of(Graph graph, Function<Definition, Set<String>> usedBy) {
        return new Dependencies(graph.names(), name -> usedBy.apply(graph.get(name)));
    }

    /** These names and all that they use, directly or not. */
    public Set<String> usedBy(Collection<String> names) {
        return reach(names, this::usesOf);
    }

    /** These names and all that use them, directly or not. */
    public Set<String> usersOf(Collection<String> names) {
        Map<String, Set<String>> users = new HashMap<>();
        uses.forEach((user, used) -> used.forEach(
                name -> users.computeIfAbsent(name, unused -> new HashSet<>()).add(user)));
        return reach(names, name -> users.getOrDefault(name, Set.of()));
    }

    /** Whether a group from {@link #groups} is a cycle, rather than one name that does not use itself. */
    public boolean isCycle(List<String> group) {
        return group.size() > 1 || usesOf(group.get(0)).contains(group.get(0));
    }

    /** The names in groups that use each other, each group after those that it uses (Tarjan's algorithm). */
    public List<List<String>> groups() {
        Search search = new Search();
        uses.keySet().forEach(search::from);
        return search.groups;
    }

    /** An upper bound on the names in a chain of uses that has none twice. */
    public int longestChain() {
        Map<String, Integer> lengths = new HashMap<>();
        for (List<String> group : groups()) {
            int below = group.stream()
                    .flatMap(name -> usesOf(name).stream())
                    .mapToInt(used -> lengths.getOrDefault(used, 0))
                    .max()
                    .orElse(0);
            group.forEach(name -> lengths.put(name, below + group.size()));
        }
        return lengths.values().stream().max(Integer::compare).orElse(0);
    }

    private Set<String> usesOf(String name) {
        return uses.getOrDefault(name, Set.of());
    }

    /** Some names, and all that are reached from them by following {@code edges}, the nearest first. */
    public static Set<String> reach(Collection<String> start, Function<String, Collection<String>> edges) {
        Set<String> reached = new LinkedHashSet<>(start);
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (String next : edges.apply(open.remove())) {
                if (reached.add(next)) {
                    open.add(next);
                }
            }
        }
        return reached;
    }

    private static final class Visit {
        final String name;
        final int order;
        final Iterator<String> remaining;
        int earliestReached;
        boolean grouped;

        Visit(String name, int order, Iterator<String> remaining) {
            this.name = name;
            this.order = order;
            this.remaining = remaining;
            this.earliestReached = order;
        }
    }

    private final class Search {
        final List<List<String>> groups = new ArrayList<>();
        private final Map<String, Visit> visits = new HashMap<>();
        private final Deque<Visit> path = new ArrayDeque<>();
        private final Deque<Visit> ungrouped = new ArrayDeque<>();

        void from(String start) {
            if (!visits.containsKey(start)) {
                enter(start);
            }
            while (!path.isEmpty()) {
                Visit current = path.element();
                if (current.remaining.hasNext()) {
                    step(current, current.remaining.next());
                } else {
                    leave(path.pop());
                }
            }
        }

        private void enter(String name) {
            Visit visit = new Visit(name, visits.size(), usesOf(name).iterator());
            visits.put(name, visit);
            path.push(visit);
            ungrouped.push(visit);
        }

        private void step(Visit current, String next) {
            Visit known = visits.get(next);
            if (known == null) {
                enter(next);
            } else if (!known.grouped) {
                current.earliestReached = Math.min(current.earliestReached, known.order);
            }
        }

        private void leave(Visit visit) {
            if (visit.earliestReached < visit.order) {
                path.element().earliestReached = Math.min(path.element().earliestReached, visit.earliestReached);
                return;
            }
            List<String> group = new ArrayList<>(1);
            while (!visit.grouped) {
                Visit member = ungrouped.pop();
                member.grouped = true;
                group.add(member.name);
            }
            Collections.reverse(group);
            groups.add(group);
        }
    }
}
