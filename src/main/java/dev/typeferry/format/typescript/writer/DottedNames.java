package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Gives types valid names, which split into namespaces at any of the characters in {@code separators}.
 *
 * @param reserved the names of what the module declares beside the types
 */
record DottedNames(String separators, Set<String> reserved) {

    /** For each of a graph's names a valid one, with dots between its namespaces. */
    UnaryOperator<String> settle(Graph graph, Job job) {
        // References are spelled as they are written, so only the names need renaming, not the types.
        Type nothing = new AnyType(Meta.NONE);
        Graph names = Graph.of(Lists.map(
                graph.definitions(), definition -> new Definition(definition.name(), nothing, definition.span())));
        if (separators.isEmpty()) {
            return Naming.settle(names, this::typeName, job)::nameOf;
        }
        UnaryOperator<String> dot = name -> splits(name) ? String.join(".", segments(name)) : name;
        Naming.Renamed dotted = Naming.asAsked(names, dot, job);
        Set<String> split =
                graph.names().stream().filter(this::splits).map(dotted::nameOf).collect(Collectors.toSet());
        UnaryOperator<String> fix = name -> split.contains(name)
                ? Arrays.stream(name.split("\\.", -1))
                        .map(Identifiers::typeName)
                        .collect(Collectors.joining("."))
                : typeName(name);
        Naming.Renamed valid = Naming.settle(dotted.graph(), fix, job);
        return name -> valid.nameOf(dotted.nameOf(name));
    }

    private String typeName(String name) {
        return reserved.contains(name) ? Words.capitalize(name) : Identifiers.typeName(name);
    }

    private boolean splits(String name) {
        List<String> segments = segments(name);
        return segments.size() > 1 && !segments.contains("");
    }

    private List<String> segments(String name) {
        return List.of(name.split("[" + separators + "]", -1));
    }
}
