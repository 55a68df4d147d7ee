package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.DeclarationOrder;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The constant of one definition, ready to be printed.
 *
 * @param recursive whether it is on a cycle, so that its type must be written out: tsc cannot infer it
 * @param annotated whether the constant is declared as a {@code z.ZodType} of that type
 * @param helpers the functions that it calls
 */
record SchemaDeclaration(
        Definition definition, ZodSchema schema, boolean recursive, boolean annotated, Set<Helper> helpers) {

    String name() {
        return definition.name();
    }

    /** The declarations of a graph, in an order that loads. */
    static List<SchemaDeclaration> allOf(Graph graph, ModuleCycles modules, Job job) {
        DeclarationOrder order = new DeclarationOrder(graph);
        SchemaConstants constants = new SchemaConstants(graph, order, modules);
        Schemas schemas = new Schemas(graph, constants, job);
        Map<String, Set<Helper>> helpers = new HashMap<>();
        for (Definition definition : order.definitions()) {
            constants.declare(definition, schemas::of);
            helpers.put(definition.name(), schemas.checks.takeHelpers());
        }
        schemas.scalars.reportNarrowings();
        return order.definitions().stream()
                .map(definition -> new SchemaDeclaration(
                        definition,
                        constants.schemaOf(definition.name()),
                        order.isRecursive(definition.name()),
                        constants.isAnnotated(definition.name()),
                        helpers.getOrDefault(definition.name(), Set.of())))
                .toList();
    }
}
