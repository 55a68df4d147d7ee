package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.declarations.EnumStyle;
import dev.typeferry.format.javascript.declarations.TypeScriptLowering;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes out the TypeScript types of recursive schemas. They are made from the schemas' shapes and not from the source's
 * types, because tsc checks them against what Zod infers.
 */
final class WrittenTypes {
    private final Graph graph;
    private final DeclarationWriter writer;

    WrittenTypes(List<Declaration> declarations, UnaryOperator<String> referenceTo, CodeWriter out, Job job) {
        Graph shapes = Graph.of(declarations.stream()
                .map(declaration -> new Definition(
                        declaration.definition().name(), declaration.schema().shape(), Span.NONE))
                .toList());
        List<String> recursive = declarations.stream()
                .filter(Declaration::recursive)
                .map(declaration -> declaration.definition().name())
                .toList();
        Set<String> needed = Dependencies.reach(
                recursive, name -> Types.referencedNames(shapes.get(name).type()));
        // The schemas enforce what the types cannot, so the types' losses are none of the module's.
        Job quiet = job.withSameDeadline();
        graph = TypeScriptLowering.apply(
                Graph.of(Lists.filter(shapes.definitions(), definition -> needed.contains(definition.name()))),
                false,
                quiet);
        writer = new DeclarationWriter(
                graph,
                new DeclarationWriter.Style(true, false, EnumStyle.UNION, false),
                referenceTo,
                out,
                new TextMarks(out, false),
                quiet);
    }

    void write(String name) {
        writer.write(graph.get(name), name, "export ", false);
    }
}
