package dev.typeferry.convert;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Directive;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins graphs that were read one by one. A type that several took from the same place in the same way is kept once. */
final class GraphMerger {
    private final Job job;
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, DirectiveDefinition> directives = new LinkedHashMap<>();
    private final List<Directive> schemaDirectives = new ArrayList<>();
    private final Map<Span, Definition> byPlace = new HashMap<>();
    private final UniqueNames names = new UniqueNames();
    private Api api = Api.NONE;

    private GraphMerger(Job job) {
        this.job = job;
    }

    static Graph merge(List<Graph> graphs, Job job) {
        if (graphs.size() == 1) {
            return graphs.get(0);
        }
        GraphMerger merger = new GraphMerger(job);
        graphs.forEach(merger::add);
        return new Graph(merger.definitions, null, List.copyOf(merger.directives.values()))
                .withSchemaDirectives(merger.schemaDirectives)
                .withApi(merger.api);
    }

    private void add(Graph graph) {
        Map<String, String> newNames = twinsOf(graph);
        Set<String> known = Set.copyOf(newNames.values());
        List<Definition> clashing = new ArrayList<>();
        for (Definition definition : graph.definitions()) {
            if (!newNames.containsKey(definition.name()) && !names.reserve(definition.name())) {
                clashing.add(definition);
            }
        }
        clashing.forEach(definition -> newNames.put(definition.name(), otherName(definition)));
        Graph renamed = Naming.asAsked(graph, name -> newNames.getOrDefault(name, name), job)
                .graph();
        for (Definition definition : renamed.definitions()) {
            if (!known.contains(definition.name())) {
                definitions.add(definition);
                byPlace.putIfAbsent(definition.type().span(), definition);
            }
        }
        renamed.directives().forEach(directive -> directives.putIfAbsent(directive.name(), directive));
        schemaDirectives.addAll(renamed.schemaDirectives());
        api = api.plus(renamed.api());
    }

    /** For each definition that is there already, with all that it refers to, the name that it has there. */
    private Map<String, String> twinsOf(Graph graph) {
        Map<String, String> twins = new HashMap<>();
        Set<Span> places = new HashSet<>();
        for (Definition definition : graph.definitions()) {
            Definition twin = byPlace.get(definition.type().span());
            if (twin != null
                    && definition.type().span().isKnown()
                    && places.add(definition.type().span())) {
                twins.put(definition.name(), twin.name());
            }
        }
        List<String> different = graph.definitions().stream()
                .filter(definition -> !twins.containsKey(definition.name()) || !equalsItsTwin(definition, twins))
                .map(Definition::name)
                .toList();
        different.forEach(twins::remove);
        Dependencies.of(graph, GraphMerger::namesIn).usersOf(different).forEach(twins::remove);
        return twins;
    }

    private static Set<String> namesIn(Definition definition) {
        Set<String> used = new HashSet<>(Types.referencedNames(definition.type()));
        used.addAll(definition.bases());
        if (definition.hierarchy() != null) {
            definition.hierarchy().subtypes().forEach(subtype -> used.add(subtype.name()));
        }
        return used;
    }

    private boolean equalsItsTwin(Definition definition, Map<String, String> twins) {
        job.tick();
        Definition twin = Objects.requireNonNull(byPlace.get(definition.type().span()));
        Type type = Types.rewrite(
                definition.type(),
                node -> node instanceof Reference reference
                        ? new Reference(twins.getOrDefault(reference.name(), reference.name()), reference.meta())
                        : node);
        return type.equals(twin.type())
                && Objects.equals(definition.relink(twins::get).hierarchy(), twin.hierarchy());
    }

    /** {@code Error} in {@code billing.yaml} becomes {@code BillingError}. */
    private String otherName(Definition definition) {
        String file =
                Words.pascalCase(FilePaths.stem(FilePaths.of(definition.span().source())));
        String name = names.claim(
                definition.name().startsWith(file) ? definition.name() : file + Words.capitalize(definition.name()));
        job.report(
                Code.NAME_CHANGED,
                definition.span(),
                "Another type is named " + definition.name() + ", so this one is " + name + ".");
        return name;
    }
}
