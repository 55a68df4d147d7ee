package dev.typeferry.pass;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.GraphQlDocument;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Keeps the definitions that name globs choose, and all that those refer to. */
public final class Selection {
    private Selection() {}

    /**
     * With no {@code include} globs, every name is included. In a glob, * is any text and ? is one character. A
     * polymorphic base brings the subtypes that are not excluded, unless it is kept only because they extend it.
     */
    public static Graph apply(Graph graph, List<String> include, List<String> exclude, Job job) {
        return apply(graph, name -> include.isEmpty() || matchesAny(include, name, job), exclude, job);
    }

    public static Graph apply(Graph whole, Predicate<String> included, List<String> exclude, Job job) {
        Predicate<String> isChosen = name -> included.test(name) && !matchesAny(exclude, name, job);
        // A GraphQL document is chosen by the type of its result.
        List<GraphQlDocument> documents =
                Lists.filter(whole.api().documents(), each -> isChosen.test(each.resultName()));
        Graph graph = whole.withApi(whole.api().withDocuments(documents));
        List<String> chosen = Lists.filter(graph.names(), isChosen);
        // Each base is in here until its subtypes have been added.
        Map<String, Set<String>> subtypes = subtypesByBase(graph);
        Set<String> kept = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(chosen);
        Consumer<String> addSubtypes =
                base -> Objects.requireNonNullElse(subtypes.remove(base), Set.<String>of()).stream()
                        .filter(subtype -> !matchesAny(exclude, subtype, job))
                        .forEach(open::add);
        graph.typesBesideDefinitions().forEach(type -> open.addAll(Types.referencedNames(type)));
        List.copyOf(open).forEach(addSubtypes);
        while (!open.isEmpty()) {
            String name = open.remove();
            if (kept.add(name)) {
                Type type = graph.get(name).type();
                Set<String> inPlace = InPlaceReferences.names(type);
                for (String used : Types.referencedNames(type)) {
                    open.add(used);
                    if (!(inPlace.contains(used)
                            && subtypes.getOrDefault(used, Set.of()).contains(name))) {
                        addSubtypes.accept(used);
                    }
                }
            }
        }
        return keep(graph, kept);
    }

    private static Map<String, Set<String>> subtypesByBase(Graph graph) {
        Map<String, Set<String>> subtypes = new HashMap<>();
        for (Definition definition : graph.definitions()) {
            Hierarchy hierarchy = definition.hierarchy();
            if (hierarchy != null) {
                subtypes.put(definition.name(), hierarchy.names());
            }
        }
        return subtypes;
    }

    /** The graph of these definitions and all that they, or the graph's directives and operations, refer to. */
    public static Graph keep(Graph graph, Collection<String> names) {
        List<String> wanted = new ArrayList<>(names);
        graph.typesBesideDefinitions().forEach(type -> wanted.addAll(Types.referencedNames(type)));
        Set<String> kept = Dependencies.of(graph).usedBy(wanted);
        return graph.withDefinitions(graph.definitions().stream()
                .filter(definition -> kept.contains(definition.name()))
                .map(definition -> definition.relink(name -> kept.contains(name) ? name : null))
                .toList());
    }

    public static boolean matchesAny(List<String> globs, String name, Job job) {
        return Lists.any(globs, glob -> {
            job.tick();
            return matches(glob, name);
        });
    }

    /** Goes back only to the last star, where a regular expression could take exponential time. */
    private static boolean matches(String glob, String name) {
        int inGlob = 0;
        int star = -1;
        int starMatchedTo = 0;
        for (int inName = 0; inName < name.length(); ) {
            if (inGlob < glob.length() && glob.charAt(inGlob) == '*') {
                star = inGlob++;
                starMatchedTo = inName;
            } else if (inGlob < glob.length()
                    && (glob.charAt(inGlob) == '?' || glob.charAt(inGlob) == name.charAt(inName))) {
                inGlob++;
                inName++;
            } else if (star >= 0) {
                inGlob = star + 1;
                inName = ++starMatchedTo;
            } else {
                return false;
            }
        }
        return glob.chars().skip(inGlob).allMatch(rest -> rest == '*');
    }
}
