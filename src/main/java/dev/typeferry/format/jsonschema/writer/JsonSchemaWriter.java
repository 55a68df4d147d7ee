package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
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

    /** Writes the draft that is asked for, or else draft-07 unless that would lose something. */
    public static Output write(Graph graph, @Nullable Dialect asked, Options options, Job job) {
        Dialect dialect =
                asked != null ? asked : DialectLowering.fitsDraft7(graph) ? Dialect.DRAFT_7 : Dialect.DRAFT_2020;
        JsonObject document = asked != null ? document(graph, asked, job) : lowered(graph, dialect, job);
        String text = JsonPrinter.document(document);
        List<Output.Mark> marks = options.get(CommonOptions.SOURCE_MAP)
                ? SchemaMarks.find(graph, text, name -> pathOf(name, graph, dialect), job)
                : List.of();
        return new Output(text, graph.root(), Set.of(), marks);
    }

    public static JsonObject document(Graph graph, Dialect dialect, Job job) {
        return lowered(DialectLowering.apply(graph, dialect, job), dialect, job);
    }

    /** The path of a type's schema in the document. */
    private static List<String> pathOf(String name, Graph graph, Dialect dialect) {
        return name.equals(graph.root()) ? List.of() : List.of(holder(dialect), name);
    }

    /** The document for a graph that has nothing which the dialect lacks. */
    private static JsonObject lowered(Graph graph, Dialect dialect, Job job) {
        SchemaWriter schemas = new SchemaWriter(graph, dialect, name -> pathOf(name, graph, dialect), job);
        JsonObject.Builder document = JsonObject.builder().put("$schema", dialect.uri());
        JsonObject.Builder definitions = JsonObject.builder();
        for (Definition definition : graph.definitions()) {
            if (definition.name().equals(graph.root())) {
                document.put("$id", idOf(definition.type())).putAll(schemas.definition(definition));
            } else {
                definitions.put(definition.name(), schemas.definition(definition));
            }
        }
        JsonObject held = definitions.build();
        return document.put(holder(dialect), held.isEmpty() && graph.root() != null ? null : held)
                .build();
    }

    private static @Nullable String idOf(Type root) {
        String id = root.annotations().extensions().string("$id");
        return id != null && ROOT_ID.matcher(id).matches() ? id : null;
    }

    private static String holder(Dialect dialect) {
        return dialect.isSince2019() ? "$defs" : "definitions";
    }
}
