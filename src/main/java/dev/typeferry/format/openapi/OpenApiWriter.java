package dev.typeferry.format.openapi;

import dev.typeferry.format.Output;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.writer.DialectLowering;
import dev.typeferry.format.jsonschema.writer.SchemaMarks;
import dev.typeferry.format.jsonschema.writer.SchemaWriter;
import dev.typeferry.format.openapi.description.DescriptionWriter;
import dev.typeferry.format.openapi.description.ExtensionLinks;
import dev.typeferry.model.Api;
import dev.typeferry.model.Description;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes an OpenAPI 3.0 or 3.1 document whose schemas are the graph's types, with all else of its description. */
final class OpenApiWriter {
    private static final Pattern COMPONENT_NAME = Pattern.compile("[a-zA-Z0-9._-]+");
    private static final Pattern FORBIDDEN = Pattern.compile("[^a-zA-Z0-9]");

    private OpenApiWriter() {}

    static Output write(Graph source, Options options, Job job) {
        Description description = DescriptionWriter.onlyOneOf(source, job);
        String version = description == null
                ? options.get(OpenApiFormat.SCHEMA_VERSION)
                : versionFor(description.version(), options);
        Dialect dialect = version.startsWith("3.0") ? Dialect.OPENAPI_3_0 : Dialect.OPENAPI_3_1;
        Graph graph = Naming.settle(
                        DialectLowering.apply(source, dialect, job), name -> componentName(name, dialect), job)
                .graph();

        SchemaWriter writer = description == null
                ? new SchemaWriter(graph, dialect, OpenApiWriter::pathOf, job)
                : SchemaWriter.forDescription(
                        graph,
                        dialect,
                        OpenApiWriter::pathOf,
                        new ExtensionLinks(description, graph, job)::relink,
                        job);
        JsonObject.Builder schemas = JsonObject.builder();
        graph.definitions().forEach(definition -> schemas.put(definition.name(), writer.definition(definition)));
        JsonObject document = description == null
                ? ofGraph(version, graph, new PathsWriter(writer::object, job), schemas.build(), options)
                : DescriptionWriter.write(
                        graph.api().descriptions().get(0),
                        version,
                        givenInfo(options),
                        schemas.build(),
                        writer::object,
                        job);
        String text = options.get(OpenApiFormat.SYNTAX) == OpenApiFormat.Syntax.JSON
                ? JsonPrinter.document(document, job)
                : YamlPrinter.document(document, job);
        List<Output.Mark> marks = options.get(CommonOptions.SOURCE_MAP)
                ? SchemaMarks.find(graph, text, OpenApiWriter::pathOf, job)
                : List.of();
        return new Output(text, graph.root(), Set.of(), marks);
    }

    /** Unless another is asked for, a description stays in its version, or gets the nearest that can be written. */
    static String versionFor(String ofSource, Options options) {
        if (options.isSet(OpenApiFormat.SCHEMA_VERSION) || !ofSource.startsWith("3.")) {
            return options.get(OpenApiFormat.SCHEMA_VERSION);
        } else if (OpenApiFormat.WRITTEN_VERSIONS.matcher(ofSource).matches()) {
            return ofSource;
        }
        return ofSource.startsWith("3.0") ? options.get(OpenApiFormat.SCHEMA_VERSION) : "3.1.0";
    }

    private static JsonObject ofGraph(
            String version, Graph graph, PathsWriter paths, JsonObject schemas, Options options) {
        Api api = graph.api();
        String title = api.hasPaths() ? "API" : Objects.toString(graph.root(), "Types");
        JsonObject info = JsonObject.builder()
                .put("title", options.find(OpenApiFormat.TITLE).orElse(title))
                .put("version", options.get(OpenApiFormat.VERSION))
                .build();
        return JsonObject.builder()
                .put("openapi", version)
                .put("info", info)
                .put("paths", paths.items(api.operations()))
                .put("components", api.hasPaths() && schemas.isEmpty() ? null : JsonObject.of("schemas", schemas))
                .build();
    }

    private static JsonObject givenInfo(Options options) {
        return JsonObject.builder()
                .put("title", options.find(OpenApiFormat.TITLE).orElse(null))
                .put("version", options.isSet(OpenApiFormat.VERSION) ? options.get(OpenApiFormat.VERSION) : null)
                .build();
    }

    private static List<String> pathOf(String name) {
        return List.of("components", "schemas", name);
    }

    private static String componentName(String name, Dialect dialect) {
        // Validators that read 3.0 schemas as draft 4, such as Ajv, take a component "id" for the keyword and crash.
        if (name.equals("id") && dialect == Dialect.OPENAPI_3_0) {
            return "Id";
        }
        if (COMPONENT_NAME.matcher(name).matches()) {
            return name;
        }
        String plain = FORBIDDEN
                .matcher(Normalizer.normalize(Words.pascalCase(name), Normalizer.Form.NFD))
                .replaceAll("");
        return plain.isEmpty() ? "Type" : plain;
    }
}
