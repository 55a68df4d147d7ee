package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.Cycles;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes, while schemas are read, which are polymorphic bases and which extend others, and finds their subtypes. */
final class Inheritance {
    private final SchemaLibrary library;
    private final Job job;
    private final Map<String, Discriminator> bases = new LinkedHashMap<>();
    private final Set<String> withAllOf = new HashSet<>();
    /** By the tag's name and then the type's: the tags that any mapping gives it, also that of a union. */
    private final Map<String, Map<String, Set<String>>> mappedTags = new HashMap<>();

    private final Set<String> inHierarchy = new HashSet<>();
    /** The named schemas of other files, by the schema that they extend. */
    private final IdentityHashMap<JsonValue, List<Target>> extending = new IdentityHashMap<>();

    private final Set<Source> searched = new HashSet<>();

    Inheritance(SchemaLibrary library, Job job) {
        this.library = library;
        this.job = job;
    }

    void noteMapping(Discriminator discriminator) {
        Map<String, Set<String>> byName =
                mappedTags.computeIfAbsent(discriminator.property(), unused -> new HashMap<>());
        discriminator
                .tagsByName()
                .forEach((name, tags) -> byName.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                        .addAll(tags));
    }

    /** Looks at a named schema that has been read. */
    void note(String name, Target named) {
        if (!(named.schema() instanceof JsonObject schema)) {
            return;
        }
        if (schema.has("allOf")) {
            withAllOf.add(name);
        }
        if (schema.has("oneOf") || schema.has("anyOf")) {
            return;
        }
        for (JsonValue part : Lists.concat(List.of(schema), schema.items("allOf"))) {
            if (part instanceof JsonObject own && Discriminator.isOfBase(own)) {
                bases.put(name, Discriminator.read(own, library.enter(schema, named.scope()), library));
                declareSubtypes(name, named);
                return;
            }
        }
    }

    /** The subtypes that stand beside a base in another file are types too, though nothing refers to them. */
    private void declareSubtypes(String name, Target base) {
        if (base.source().equals(library.scope().resource().span().source()) || !inHierarchy.add(name)) {
            return;
        }
        if (searched.add(base.source())) {
            search(library.resolver().fileOf(base));
        }
        Deque<Target> open = new ArrayDeque<>(List.of(base));
        while (!open.isEmpty()) {
            for (Target subtype : extending.getOrDefault(open.remove().schema(), List.of())) {
                if (inHierarchy.add(library.nameOf(subtype, subtype.scope()))) {
                    open.add(subtype);
                }
            }
        }
    }

    private void search(Target file) {
        JsonObject root = file.schema() instanceof JsonObject object ? object : JsonObject.EMPTY;
        SchemaScope scope = file.scope().inside(root);
        for (JsonObject holder :
                List.of(root.object("definitions"), root.object("components").object("schemas"))) {
            holder.members()
                    .forEach(named -> noteBases(new Target(named.value(), scope, List.of("schemas", named.key()))));
        }
        if (Vocabulary.isMapOfSchemas(root)) {
            root.members().forEach(named -> noteBases(new Target(named.value(), scope, List.of(named.key()))));
        }
    }

    private void noteBases(Target named) {
        for (JsonValue part :
                named.schema() instanceof JsonObject schema ? schema.items("allOf") : List.<JsonValue>of()) {
            library.resolver()
                    .behind(new Target(part, named.scope(), List.of()))
                    .ifPresent(base -> extending
                            .computeIfAbsent(base.schema(), unused -> new ArrayList<>())
                            .add(named));
        }
    }

    /**
     * The graph with a {@link Hierarchy} on each base, and the tags in its subtypes.
     *
     * @param sourceNames what the source calls the types that have other names here
     */
    Graph apply(Graph graph, Map<String, String> sourceNames) {
        if (bases.isEmpty()) {
            return graph;
        }
        Hierarchies hierarchies = new Hierarchies(Cycles.cut(graph, job), bases, withAllOf, sourceNames, job);
        bases.forEach((name, discriminator) ->
                hierarchies.add(name, discriminator, mappedTags.getOrDefault(discriminator.property(), Map.of())));
        return hierarchies.toGraph();
    }
}
