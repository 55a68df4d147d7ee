package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Description;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.operations.OperationSelection;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads all of an OpenAPI description, for a target that is OpenAPI too. */
public final class DescriptionReader {
    private DescriptionReader() {}

    /**
     * The library's graph, with the description around its schemas.
     *
     * @param named the schemas that the document declares
     * @param version the one that the document states, or that its form suggests
     * @param sharesPathItems whether the version to be written has {@code components.pathItems}
     */
    public static Graph read(
            SchemaLibrary library,
            List<Part.Entry> named,
            String version,
            boolean sharesPathItems,
            Options options,
            Job job) {
        OperationSelection wanted = new OperationSelection(
                options.get(CommonOptions.TAGS),
                options.get(CommonOptions.INCLUDE),
                options.get(CommonOptions.EXCLUDE),
                job);
        boolean isSwagger = version.startsWith("2");
        library.readDeclared();
        SchemaSlots slots = new SchemaSlots(library, job);
        // The choice is among the operations of each path, so then no two paths share theirs.
        Bundler bundler = new Bundler(library, slots, isSwagger, sharesPathItems && wanted.keepsAll(), job);
        JsonObject tree = bundler.bundle();
        if (isSwagger) {
            tree = new SwaggerUpgrade(tree, slots, job).toOpenApi();
        }
        if (!wanted.keepsAll()) {
            tree = OperationFilter.apply(tree, wanted, job);
        }
        Map<List<String>, Span> declarations = new HashMap<>();
        named.forEach(schema -> declarations.put(schema.value().path(), schema.span()));
        Description description = new Description(version, tree, slots.readAllIn(tree), declarations);
        return library.toGraph(
                null,
                graph -> graph.withApi(graph.api().withDescriptions(List.of(description)))
                        .mapTypes(type -> Types.rewrite(type, bundler::withBundledExamples)));
    }
}
