package dev.typeferry.format.javascript.declarations;

import dev.typeferry.format.TextMarks;
import dev.typeferry.model.Graph;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes the types beside a module's validators. Those enforce what the types cannot, so no loss is reported. */
public final class CompanionTypes {
    private final Graph graph;
    private final DeclarationWriter writer;

    public CompanionTypes(
            Graph source,
            DeclarationWriter.Style style,
            UnaryOperator<String> referenceTo,
            CodeWriter out,
            TextMarks marks,
            Job job) {
        Job quiet = job.withSameDeadline();
        this.graph = TypeScriptLowering.apply(source, false, new GlobalTypes(Map.of(), quiet), quiet);
        this.writer = new DeclarationWriter(graph, style, referenceTo, out, marks, quiet);
    }

    public void write(String name, String modifiers) {
        writer.write(graph.get(name), name, modifiers, false);
    }
}
