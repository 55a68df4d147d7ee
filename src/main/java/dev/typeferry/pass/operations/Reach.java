package dev.typeferry.pass.operations;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ApiSites.Site;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What some sites of an API use, and where in that a certain kind of node stands. Each type is walked once. */
public final class Reach {
    /** What one outermost type holds. */
    private static final class Contents {
        final Set<String> names = new HashSet<>();
        boolean marked;
    }

    private final Predicate<Type> isMark;
    private final IdentityHashMap<Type, Contents> atSites = new IdentityHashMap<>();
    private final Map<String, Contents> ofDefinitions = new HashMap<>();

    /** A polymorphic base brings its subtypes, which may stand for it. */
    public Reach(Graph graph, BiPredicate<Site, Type> at, Predicate<Type> isMark) {
        this.isMark = isMark;
        Set<String> used = new HashSet<>();
        ApiSites.forEach(graph, (site, type) -> {
            if (at.test(site, type)) {
                used.addAll(atSites.computeIfAbsent(type, this::contentsOf).names);
            }
        });
        Dependencies.reach(used, name -> {
            Definition definition = graph.get(name);
            Contents contents = contentsOf(definition.type());
            ofDefinitions.put(name, contents);
            List<String> next = new ArrayList<>(contents.names);
            next.addAll(
                    definition.hierarchy() == null
                            ? Set.of()
                            : definition.hierarchy().names());
            return next;
        });
    }

    private Contents contentsOf(Type type) {
        Contents contents = new Contents();
        Types.traverse(type, node -> {
            contents.marked |= isMark.test(node);
            if (node instanceof Reference reference) {
                contents.names.add(reference.name());
            }
        });
        return contents;
    }

    public Set<String> names() {
        return ofDefinitions.keySet();
    }

    /** The definitions that hold a mark, at any depth. */
    public Set<String> leadingToMarks() {
        return usersOf(names().stream().filter(name -> contentsOf(name).marked).toList());
    }

    /** These definitions, and all in reach that use them. */
    Set<String> usersOf(Collection<String> used) {
        return new Dependencies(names(), name -> contentsOf(name).names).usersOf(used);
    }

    private Contents contentsOf(String name) {
        return Objects.requireNonNull(ofDefinitions.get(name));
    }

    /** The types at the sites that hold a mark, or refer to one of these definitions. */
    List<Type> siteTypesWith(Set<String> definitions) {
        return atSites.entrySet().stream()
                .filter(each -> each.getValue().marked || !Collections.disjoint(definitions, each.getValue().names))
                .map(Map.Entry::getKey)
                .toList();
    }
}
