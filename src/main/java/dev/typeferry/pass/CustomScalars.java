package dev.typeferry.pass;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.NullType;
import dev.typeferry.model.Rule;

/** A custom scalar of GraphQL is any value but null. Targets that have their own way to say so take that rule out first. */
public final class CustomScalars {
    private CustomScalars() {}

    /** Whether a definition is {@code not: {type: null}} and no more. */
    public static boolean isAnyButNull(Definition definition) {
        return definition.type() instanceof Rule.Not not && not.type() instanceof NullType;
    }

    /** The graph with each such definition as any value. */
    public static Graph asAnyValue(Graph graph) {
        return graph.mapDefinitions(definition -> isAnyButNull(definition)
                ? definition.withType(new AnyType(definition.type().meta()))
                : definition);
    }
}
