package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tracks which definitions the output represents: by a declaration, or written in place in one. */
final class SdlCoverage {
    private final Graph graph;
    private final SdlShapes shapes;
    private final boolean writesUnsupported;
    private final Set<String> covered = new HashSet<>();

    SdlCoverage(Graph graph, SdlShapes shapes, SdlSettings settings) {
        this.graph = graph;
        this.shapes = shapes;
        this.writesUnsupported = settings.onUnsupported() == SdlSettings.OnUnsupported.JSON;
    }

    /** Counts a definition as represented, and with it the aliases that it uses. */
    void add(Definition definition) {
        Dependencies.reach(
                List.of(definition.name()),
                name -> covered.add(name)
                        ? Types.referencedNames(graph.get(name).type()).stream()
                                .filter(used -> isWrittenInPlace(graph.get(used)))
                                .toList()
                        : List.of());
    }

    boolean includes(Definition definition) {
        return covered.contains(definition.name());
    }

    Set<String> omitted() {
        return graph.names().stream().filter(name -> !covered.contains(name)).collect(Collectors.toSet());
    }

    private boolean isWrittenInPlace(Definition definition) {
        return !shapes.isDeclared(definition)
                && (writesUnsupported || !(shapes.of(definition).shape() instanceof SdlShape.Unsupported));
    }
}
