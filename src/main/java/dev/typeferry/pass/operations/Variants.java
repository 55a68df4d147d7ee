package dev.typeferry.pass.operations;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ApiSites.Site;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Changes the types at some sites of an API, at any depth. A named type that this would change gets a changed copy. */
public final class Variants {
    private Variants() {}

    /**
     * The graph with those copies, each after its original.
     *
     * @param change gives the same object for a type that it does not change
     * @param nameOf the name of a definition's copy, or its own if it may be changed in place
     */
    public static Graph apply(
            Graph graph, Predicate<Site> at, UnaryOperator<Type> change, UnaryOperator<String> nameOf, Job job) {
        Graph changedSites = ApiSites.map(graph, at::test, (site, type) -> at.test(site) ? change.apply(type) : type);
        Graph changed = changedSites.mapDefinitions(definition -> definition.withType(change.apply(definition.type())));
        Set<String> differing = Dependencies.of(changed)
                .usersOf(Lists.filter(graph.names(), name -> !Identity.same(graph.get(name), changed.get(name))));
        differing.retainAll(usedAt(changed, at));
        if (differing.isEmpty()) {
            return changedSites;
        }
        Map<String, String> copies = namesOfCopies(graph, differing, nameOf, job);
        UnaryOperator<String> toCopy = name -> copies.getOrDefault(name, name);
        Graph renamed = Naming.asAsked(changed, toCopy, job).graph();
        List<Definition> definitions = new ArrayList<>();
        for (Definition original : graph.definitions()) {
            String name = original.name();
            if (copies.containsKey(name) || !differing.contains(name)) {
                definitions.add(original);
            }
            if (differing.contains(name)) {
                Definition copy = renamed.get(toCopy.apply(name));
                Types.traverse(
                        copy.type(), node -> job.expand(1, original.span(), "The copies of types for operations"));
                definitions.add(copy);
            }
        }
        return ApiSites.map(changedSites, at::test, (site, type) -> at.test(site) ? Naming.relink(type, toCopy) : type)
                .withDefinitions(definitions);
    }

    /** The definitions that some sites use, with the subtypes that may stand for them. */
    public static Set<String> usedAt(Graph graph, Predicate<Site> at) {
        Set<String> names = new HashSet<>();
        ApiSites.forEach(graph, (site, type) -> {
            if (at.test(site)) {
                names.addAll(Types.referencedNames(type));
            }
        });
        return Dependencies.reach(names, name -> {
            Set<String> used = Types.referencedNames(graph.get(name).type());
            Hierarchy hierarchy = graph.get(name).hierarchy();
            used.addAll(hierarchy == null ? Set.of() : hierarchy.names());
            return used;
        });
    }

    private static Map<String, String> namesOfCopies(
            Graph graph, Set<String> differing, UnaryOperator<String> nameOf, Job job) {
        UniqueNames taken = new UniqueNames();
        graph.names().forEach(taken::reserve);
        Map<String, String> copies = new HashMap<>();
        for (String name : Lists.filter(graph.names(), differing::contains)) {
            String wanted = nameOf.apply(name);
            if (!wanted.equals(name)) {
                String given = taken.claim(wanted);
                copies.put(name, given);
                if (!given.equals(wanted)) {
                    job.report(
                            Code.NAME_CHANGED,
                            graph.get(name).span(),
                            "Another type is named " + wanted + ", so this copy of " + name + " is " + given + ".");
                }
            }
        }
        return copies;
    }
}
