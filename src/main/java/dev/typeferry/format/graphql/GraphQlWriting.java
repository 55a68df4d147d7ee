package dev.typeferry.format.graphql;

import dev.typeferry.format.Output;
import dev.typeferry.format.graphql.writer.GraphQlWriter;
import dev.typeferry.format.graphql.writer.SdlSettings;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;

/** Hands the writer its options as plain settings. */
public final class GraphQlWriting {
    private GraphQlWriting() {}

    public static Output write(Graph graph, Options options, Job job) {
        SdlSettings settings = new SdlSettings(
                SdlSettings.OnUnsupported.valueOf(
                        options.get(GraphQlFormat.UNSUPPORTED).name()),
                options.find(GraphQlFormat.NULL_TYPENAME).orElse(null),
                options.get(GraphQlFormat.DIRECTION) == GraphQlFormat.Direction.INPUT,
                options.get(GraphQlFormat.DIRECTION) == GraphQlFormat.Direction.BOTH,
                options.get(GraphQlFormat.QUERY),
                options.find(GraphQlFormat.ENTRY_POINTS).orElse(""),
                options.get(GraphQlFormat.NAMING) == GraphQlFormat.NamingStyle.INDEXED,
                options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE,
                options.get(GraphQlFormat.SCALARS),
                options.get(GraphQlFormat.DECORATORS),
                options.get(GraphQlFormat.DECLARE_DIRECTIVES),
                GraphQlCheck::problems);
        return GraphQlWriter.write(graph, settings, job);
    }
}
