package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a JSON Schema document. The graph's root stays the root, and the other types go under definitions. */
public final class JsonSchemaWriter {
    private static final Pattern ROOT_ID = Pattern.compile("[^#\\s]+#?");

    private JsonSchemaWriter() {}

    /** Writes the draft that is asked for, or else draft-07 unless that would lose something. An id replaces the root's own. */
    public static Output write(Graph graph, @Nullable Dialect asked, @Nullable String id, Options options, Job job) {
        Dialect dialect =
                asked != null ? asked : DialectLowering.fitsDraft7(graph) ? Dialect.DRAFT_7 : Dialect.DRAFT_2020;
        Graph lowered = asked != null ? DialectLowering.apply(graph, asked, job) : graph;
        boolean sourceMap = options.get(CommonOptions.SOURCE_MAP);
        SplitLayout layout = SplitLayout.of(options, FileType.JSON);
        if (layout != null && !graph.definitions().isEmpty()) {
            return Output.split(
                    new SchemaSplitter(lowered, dialect, id, layout, job).write(sourceMap), graph.root(), Set.of());
        }
        String text = JsonPrinter.document(lowered(lowered, id, dialect, job), job);
        return new Output(text, graph.root(), Set.of(), sourceMap ? marks(graph, text, dialect, job) : List.of());
    }

    public static JsonObject document(Graph graph, Dialect dialect, Job job) {
        return lowered(DialectLowering.apply(graph, dialect, job), null, dialect, job);
    }

    static List<Output.Mark> marks(Graph graph, String text, Dialect dialect, Job job) {
        return SchemaMarks.find(graph, text, name -> pathOf(name, graph, dialect), job);
    }

    /** The path of a type's schema in the document. */
    static List<String> pathOf(String name, Graph graph, Dialect dialect) {
        return name.equals(graph.root()) ? List.of() : List.of(holder(dialect), name);
    }

    /** The document for a graph that has nothing which the dialect lacks. */
    private static JsonObject lowered(Graph graph, @Nullable String id, Dialect dialect, Job job) {
        return assemble(
                graph,
                id != null ? id : idOf(graph),
                new SchemaWriter(graph, dialect, name -> pathOf(name, graph, dialect), job),
                dialect);
    }

    /** The document that holds a graph's definitions. */
    static JsonObject assemble(Graph graph, @Nullable String id, SchemaWriter schemas, Dialect dialect) {
        JsonObject.Builder document =
                JsonObject.builder().put("$schema", dialect.uri()).put("$id", id);
        JsonObject.Builder definitions = JsonObject.builder();
        for (Definition definition : graph.definitions()) {
            if (definition.name().equals(graph.root())) {
                document.putAll(schemas.definition(definition));
            } else {
                definitions.put(definition.name(), schemas.definition(definition));
            }
        }
        JsonObject held = definitions.build();
        return document.put(holder(dialect), held.isEmpty() && graph.root() != null ? null : held)
                .build();
    }

    /** The identifier of a graph's root. */
    static @Nullable String idOf(Graph graph) {
        String id = graph.root() == null
                ? null
                : graph.get(graph.root()).type().annotations().extensions().string("$id");
        return id != null && ROOT_ID.matcher(id).matches() ? id : null;
    }

    private static String holder(Dialect dialect) {
        return dialect.isSince2019() ? "$defs" : "definitions";
    }
}
