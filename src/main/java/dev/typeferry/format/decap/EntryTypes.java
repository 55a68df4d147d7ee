package dev.typeferry.format.decap;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The types that editors fill in: as any number of entries in a folder, or once, as a file of settings. */
record EntryTypes(List<Definition> folders, List<Definition> settings) {
    /** GraphQL's operations use every type of a schema, and neither they nor their inputs are content. */
    private static final Set<Definition.Role> OPERATIONAL = EnumSet.of(
            Definition.Role.QUERY, Definition.Role.MUTATION, Definition.Role.SUBSCRIPTION, Definition.Role.INPUT);

    static EntryTypes choose(Graph graph, List<String> asFolders, List<String> asSettings) {
        List<Definition> settings = named("decapSettings", asSettings, graph);
        List<Definition> folders = named("decapCollections", asFolders, graph);
        if (!folders.isEmpty()) {
            return new EntryTypes(folders, settings);
        }
        Set<String> settingsNames = settings.stream().map(Definition::name).collect(Collectors.toSet());
        String root = graph.root();
        Set<String> chosen = root != null ? Set.of(root) : unusedObjects(graph, settingsNames);
        return new EntryTypes(
                graph.definitions().stream()
                        .filter(type -> chosen.contains(type.name()) && !settingsNames.contains(type.name()))
                        .toList(),
                settings);
    }

    int count() {
        return folders.size() + settings.size();
    }

    private static List<Definition> named(String option, List<String> names, Graph graph) {
        List<Definition> definitions = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            Definition definition = graph.find(name);
            if (definition == null) {
                throw Refusal.badRequest(
                        Code.INVALID_OPTION,
                        "The option " + option + " names '" + name + "', but there is no such type.",
                        Spelling.didYouMean(name, graph.names()).orElse(null));
            }
            definitions.add(definition);
        }
        return definitions;
    }

    /** The object types that no other entry uses. Of several that use only each other, the first stands for all. */
    private static Set<String> unusedObjects(Graph graph, Set<String> settings) {
        Map<String, Integer> order = new HashMap<>();
        graph.names().forEach(name -> order.put(name, order.size()));
        List<List<String>> groups = Dependencies.of(graph, EntryTypes::uses).groups();

        Set<String> chosen = new HashSet<>();
        Set<String> covered = new HashSet<>(settings);
        Set<String> objects = objectNames(graph, groups);
        for (int usersFirst = groups.size() - 1; usersFirst >= 0; usersFirst--) {
            List<String> group = groups.get(usersFirst);
            Optional<String> first = group.stream().filter(objects::contains).min(Comparator.comparing(order::get));
            boolean isCovered = group.stream().anyMatch(covered::contains);
            if (!isCovered) {
                first.ifPresent(chosen::add);
            }
            if (isCovered || first.isPresent()) {
                group.forEach(name -> covered.addAll(uses(graph.get(name))));
            }
        }
        return chosen;
    }

    /** The definitions with properties. An alias is not among them, so that the type that it names is chosen. */
    private static Set<String> objectNames(Graph graph, List<List<String>> usedFirst) {
        Set<String> objects = new HashSet<>();
        usedFirst.stream()
                .flatMap(List::stream)
                .map(graph::get)
                .filter(type -> !OPERATIONAL.contains(type.role()) && !(type.type() instanceof Reference))
                .filter(type -> hasProperties(type.type(), objects))
                .forEach(type -> objects.add(type.name()));
        return objects;
    }

    private static boolean hasProperties(Type type, Set<String> objects) {
        if (type instanceof Intersection all) {
            return all.members().stream().anyMatch(member -> hasProperties(member, objects));
        } else if (type instanceof Union union) {
            // Named members make collections of their own.
            return union.members().stream().anyMatch(member -> hasProperties(member, Set.of()));
        }
        return type instanceof Reference reference
                ? objects.contains(reference.name())
                : type instanceof ObjectType object && !object.properties().isEmpty();
    }

    private static Set<String> uses(Definition definition) {
        if (OPERATIONAL.contains(definition.role())) {
            return Set.of();
        }
        Set<String> names = new LinkedHashSet<>(Types.referencedNames(definition.type()));
        names.addAll(definition.bases());
        return names;
    }
}
