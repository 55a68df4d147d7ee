package dev.typeferry.pass.operations;

import dev.typeferry.model.ApiSites;
import dev.typeferry.model.ApiSites.Site;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Changes the types at some sites of an API, at any depth. A named type that this would change gets a changed copy.
 *
 * @param isMark tells the nodes that call for a change. A type that leads to none is not looked at again
 * @param nameOfCopy gives a definition's own name if it may be changed in place
 */
public record Variants(
        BiPredicate<Site, Type> at,
        Predicate<Type> isMark,
        UnaryOperator<Type> change,
        UnaryOperator<String> nameOfCopy) {

    /** The graph with the copies, each after its original. */
    public Graph addTo(Graph graph, Job job) {
        Reach reach = new Reach(graph, at, isMark);
        Set<String> suspects = reach.leadingToMarks();
        Set<Type> suspectSites = Identity.newSet();
        suspectSites.addAll(reach.siteTypesWith(suspects));
        if (suspects.isEmpty() && suspectSites.isEmpty()) {
            return graph;
        }
        Graph changed = Graph.of(Lists.filter(graph.definitions(), each -> suspects.contains(each.name())))
                .mapDefinitions(each -> each.withType(change.apply(each.type())));
        Set<String> differing = reach.usersOf(
                Lists.filter(changed.names(), name -> !graph.get(name).equals(changed.get(name))));

        Map<String, String> copies = namesOfCopies(graph, Lists.filter(changed.names(), differing::contains), job);
        UnaryOperator<String> toCopy = name -> copies.getOrDefault(name, name);
        Graph tagged = Naming.stateImplicitTags(
                changed,
                Stream.concat(changed.types(), suspectSites.stream()),
                name -> copies.containsKey(name) ? name : null);
        List<Definition> definitions = new ArrayList<>();
        for (Definition original : graph.definitions()) {
            String name = original.name();
            if (copies.containsKey(name) || !differing.contains(name)) {
                definitions.add(original);
            }
            if (differing.contains(name)) {
                Type type = Naming.relink(tagged.get(name).type(), toCopy);
                Types.traverse(type, node -> job.expand(1, original.span(), "The copies of types for operations"));
                definitions.add(
                        original.withName(toCopy.apply(name)).withType(type).relink(toCopy));
            }
        }
        return ApiSites.map(
                        graph,
                        (site, type) -> suspectSites.contains(type) && at.test(site, type),
                        (site, type) -> Naming.relink(change.apply(type), toCopy))
                .withDefinitions(definitions);
    }

    private Map<String, String> namesOfCopies(Graph graph, List<String> differing, Job job) {
        UniqueNames taken = new UniqueNames();
        graph.names().forEach(taken::reserve);
        Map<String, String> copies = new HashMap<>();
        for (String name : differing) {
            String wanted = nameOfCopy.apply(name);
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
