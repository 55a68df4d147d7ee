package dev.typeferry.pass.operations;

import dev.typeferry.model.Api;
import dev.typeferry.model.ApiSites;
import dev.typeferry.model.Components;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Selection;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Keeps the operations and the types that tags and globs choose, and the components that they use. */
public record OperationSelection(List<String> tags, List<String> include, List<String> exclude, Job job) {
    private static final Code NO_SUCH_TAG = Code.note("no-such-tag", Severity.WARNING);

    public boolean keepsAll() {
        return tags.isEmpty() && include.isEmpty() && exclude.isEmpty();
    }

    /** With tags, a type is kept only if it is used, or if {@code include} names it. */
    public Graph apply(Graph graph) {
        Api api = graph.api();
        if (!api.hasPaths()) {
            return Selection.apply(graph, this::choosesType, exclude, job);
        }
        List<Operation> operations = choose(api.operations());
        Graph bare = graph.withApi(api.withoutPaths().withOperations(operations));
        Graph kept = Selection.apply(bare, this::choosesType, exclude, job);

        Set<Type> used = Identity.newSet();
        used.addAll(kept.typesBesideDefinitions());
        Map<String, Type> schemas = new LinkedHashMap<>(api.components().schemas());
        schemas.values()
                .removeIf(schema -> Types.referencedNames(schema).stream().anyMatch(name -> kept.find(name) == null));
        Components components = api.components().holding(used::contains).withSchemas(schemas);
        // A shared response that is kept for one header may refer to more.
        Graph whole = graph.withApi(kept.api().withComponents(components));
        return Selection.keep(whole, kept.names());
    }

    private boolean choosesType(String name) {
        return include.isEmpty() ? tags.isEmpty() : Selection.matchesAny(include, name, job);
    }

    /** A callback goes with its operation, which comes before it. */
    private List<Operation> choose(List<Operation> all) {
        reportUnknownTags(all.stream().flatMap(each -> each.tags().stream()).toList());
        Set<String> labels = new HashSet<>();
        List<Operation> chosen = new ArrayList<>();
        for (Operation operation : all) {
            String owner = operation.route().owner();
            List<String> names = namesOf(operation.name(), operation.route());
            boolean wanted = owner != null
                    ? labels.contains(owner)
                    : isTagged(operation.tags()) && (isIncluded(names) || isIncluded(partNamesOf(operation)));
            if (wanted && !matches(exclude, names)) {
                labels.add(operation.route().label());
                chosen.add(operation);
            }
        }
        return chosen;
    }

    /** The same choice for an operation whose parts have no types of their own. */
    public boolean chooses(String id, Operation.Route route, List<String> ownTags) {
        List<String> names = namesOf(id, route);
        return isTagged(ownTags) && isIncluded(names) && !matches(exclude, names);
    }

    private boolean isTagged(List<String> ownTags) {
        return tags.isEmpty() || !Collections.disjoint(tags, ownTags);
    }

    private boolean isIncluded(List<String> names) {
        return include.isEmpty() || matches(include, names);
    }

    /** Asking for the type of a part, such as {@code SaveTripRequest}, is asking for its operation. */
    private static List<String> partNamesOf(Operation operation) {
        List<String> names = new ArrayList<>();
        ApiSites.forEach(operation, (site, type) -> names.add(site.owner()));
        return names;
    }

    private static List<String> namesOf(String id, Operation.Route route) {
        return List.of(id, Words.pascalCase(id), route.label());
    }

    private boolean matches(List<String> globs, List<String> names) {
        return Lists.any(names, name -> Selection.matchesAny(globs, name, job));
    }

    public void reportUnknownTags(Collection<String> used) {
        Set<String> known = new TreeSet<>(used);
        for (String tag : Lists.filter(tags, each -> !known.contains(each))) {
            job.report(
                    NO_SUCH_TAG,
                    Span.NONE,
                    "No operation has the tag '" + tag + "'.",
                    Spelling.didYouMean(tag, known).orElse(null));
        }
    }
}
