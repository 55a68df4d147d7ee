package dev.typeferry.format.graphql.documents;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.util.List;

/** Converts queries to TypeScript against a schema. */
record Queries(String schema) {
    static final Queries LOCKERS = new Queries("""
            type Query { locker(id: ID, label: String): Locker!, search(filter: Filter): [Hit!]! }
            type Locker { id: ID!, label: String, size: Size!, next: Locker }
            type Key { lost: Boolean! }
            union Hit = Locker | Key
            input Filter { sizes: [Size!], depth: Float, floor: Int, free: Boolean, label: String }
            enum Size { SMALL, LARGE }
            """);

    Conversion convert(String query) {
        return convert("query.graphql", query, "");
    }

    /** The options are the members of a YAML object, such as {@code "operations: true"}. */
    Conversion convert(String filename, String text, String options) {
        RelatedFiles files = RelatedFiles.of(List.of(Source.of("schema.graphql", schema)));
        return new Converter(Limits.DEFAULT)
                .convert(
                        new Document(Source.of(filename, text), null, files),
                        Formats.named("ts"),
                        Formats.options(
                                (JsonObject) Conversions.tree("{ gqlSchema: schema.graphql, " + options + " }")));
    }
}
