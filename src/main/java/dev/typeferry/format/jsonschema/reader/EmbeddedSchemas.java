package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonValue;

/** Reads a draft-07 schema that stands inside a document of another format. */
public final class EmbeddedSchemas {
    private EmbeddedSchemas() {}

    /** The schema under {@code rootName}, which is the graph's root, and its definitions. */
    public static Graph read(JsonValue schema, String rootName, Options options, Job job) {
        Input input = Input.ofTree(schema, job);
        return JsonSchemaReader.read(input, Dialect.DRAFT_7, options.with(CommonOptions.ROOT_NAME, rootName), job);
    }
}
