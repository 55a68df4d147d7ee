package dev.typeferry.pass;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import java.util.function.Function;

/** Makes a graph sound again after code outside Typeferry has changed it. */
public final class Integrity {
    private Integrity() {}

    /** The graph with each reference that leads nowhere replaced by what {@code standIn} gives, and its bare cycles cut. */
    public static Graph restore(Graph graph, Function<Reference, Type> standIn, Job job) {
        Graph linked = graph.mapTypes(type -> Types.rewrite(
                        type,
                        node -> node instanceof Reference reference && graph.find(reference.name()) == null
                                ? standIn.apply(reference).under(reference.meta())
                                : node))
                .mapDefinitions(definition -> definition.relink(name -> graph.find(name) == null ? null : name));
        return Cycles.cut(linked, job);
    }
}
