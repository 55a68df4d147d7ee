package dev.typeferry.convert;

import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.Map;

/** The passes that the common options ask for, in their order. */
final class Passes {
    record Renamed(Graph graph, Map<String, String> newNames) {
        String nameOf(String oldName) {
            return newNames.getOrDefault(oldName, oldName);
        }
    }

    private Passes() {}

    static Graph afterReading(Graph graph, Options options, Job job) {
        return graph;
    }

    static Graph afterTransform(Graph before, Graph graph, Options options, Job job) {
        return graph;
    }

    static Renamed rename(Graph graph, Options options, Job job) {
        return new Renamed(graph, Map.of());
    }
}
