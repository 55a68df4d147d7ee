package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Description;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import java.util.List;

/** Reads all of an OpenAPI description, for a target that is OpenAPI too. */
public final class DescriptionReader {
    private DescriptionReader() {}

    /**
     * The library's graph, with the description around its schemas.
     *
     * @param version the one that the document states, or that its form suggests
     * @param sharesPathItems whether the version to be written has {@code components.pathItems}
     */
    public static Graph read(SchemaLibrary library, String version, boolean sharesPathItems, Options options, Job job) {
        List<String> tags = options.get(CommonOptions.TAGS);
        boolean isSwagger = version.startsWith("2");
        library.readDeclared();
        SchemaSlots slots = new SchemaSlots(library, job);
        // Tags choose among the operations of each path, so then no two paths share theirs.
        JsonObject tree = new Bundler(library, slots, isSwagger, sharesPathItems && tags.isEmpty(), job).bundle();
        if (isSwagger) {
            tree = new SwaggerUpgrade(tree, slots, job).toOpenApi();
        }
        if (!tags.isEmpty()) {
            tree = TagFilter.apply(tree, tags, job);
        }
        Description description = new Description(version, tree, slots.readAllIn(tree));
        return library.toGraph(null, graph -> graph.withApi(graph.api().withDescriptions(List.of(description))));
    }
}
