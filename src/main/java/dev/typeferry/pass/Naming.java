package dev.typeferry.pass;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Changes the names of definitions for a whole graph at once. References follow. */
public final class Naming {

    /** A graph, and the new names of the definitions whose names changed. */
    public record Renamed(Graph graph, Map<String, String> newNames) {
        public String nameOf(String oldName) {
            return newNames.getOrDefault(oldName, oldName);
        }
    }

    private Naming() {}

    /**
     * Gives each definition the name that {@code fix} makes of it, and reports those that change. A name that needs no
     * change is never taken away; names that collide are numbered. Adding digits must leave a fixed name valid.
     */
    public static Renamed settle(Graph graph, UnaryOperator<String> fix, Job job) {
        Renamed renamed = rename(graph, fix);
        renamed.newNames()
                .forEach((name, newName) -> job.report(
                        Code.NAME_CHANGED,
                        graph.get(name).span(),
                        "The target does not allow the name '" + name + "', so this type is " + newName + ".",
                        "Choose its name with 'rename'."));
        return renamed;
    }

    /** As {@link #settle}, for changes that the user asked for: only a name that had to be numbered is reported. */
    public static Renamed asAsked(Graph graph, UnaryOperator<String> wanted, Job job) {
        Renamed renamed = rename(graph, wanted);
        renamed.newNames().forEach((name, newName) -> {
            if (!newName.equals(wanted.apply(name))) {
                job.report(
                        Code.NAME_CHANGED,
                        graph.get(name).span(),
                        "Another type is named " + wanted.apply(name) + ", so '" + name + "' is " + newName + ".");
            }
        });
        return renamed;
    }

    private static Renamed rename(Graph graph, UnaryOperator<String> wanted) {
        Map<String, String> newNames = new LinkedHashMap<>();
        UniqueNames taken = new UniqueNames();
        for (Definition definition : graph.definitions()) {
            String name = wanted.apply(definition.name());
            if (name.equals(definition.name())) {
                taken.reserve(name);
            } else {
                newNames.put(definition.name(), name);
            }
        }
        newNames.replaceAll((name, newName) -> taken.claim(newName));
        return new Renamed(
                newNames.isEmpty() ? graph : relink(graph, name -> newNames.getOrDefault(name, name)), newNames);
    }

    private static Graph relink(Graph graph, UnaryOperator<String> nameOf) {
        Graph linked = graph.mapTypes(type -> Types.rewrite(
                type,
                node -> node instanceof Reference reference
                        ? relink(reference, nameOf.apply(reference.name()))
                        : node));
        List<Definition> definitions = Lists.map(
                linked.definitions(),
                definition -> definition
                        .withName(nameOf.apply(definition.name()))
                        .withBases(Lists.map(definition.bases(), nameOf)));
        String root = graph.root();
        return new Graph(definitions, root == null ? null : nameOf.apply(root), linked.directives());
    }

    private static Reference relink(Reference reference, String name) {
        return name.equals(reference.name()) ? reference : new Reference(name, reference.meta());
    }
}
