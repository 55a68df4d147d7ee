package dev.typeferry.format.graphql;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** GraphQL, and its options. */
public final class GraphQlFormat {
    public static final Format FORMAT =
            new Format("gql", "GraphQL", List.of("graphql"), List.of(), null, null, options -> FileType.GRAPHQL);

    private GraphQlFormat() {}
}
