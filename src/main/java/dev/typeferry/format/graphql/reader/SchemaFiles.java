package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.regex.Pattern;

/** Parses a document and the files that came with it as one schema. GraphQL has no imports, so all of them count. */
public final class SchemaFiles {
    /** SDL never starts with a square bracket, and a query never has a quoted key. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[|/[/*])");

    private SchemaFiles() {}

    public static List<Source> of(Input input) {
        return Lists.concat(List.of(input.document()), input.supplied());
    }

    public static boolean isIntrospection(Source source) {
        return source.hasExtension("yaml", "yml")
                || JSON_START.matcher(source.text()).lookingAt();
    }

    public static Schema parse(Input input, Job job) {
        SchemaBuilder schema = new SchemaBuilder(job);
        for (Source source : of(input)) {
            if (isIntrospection(source)) {
                IntrospectionParser.parse(input.tree(source), schema, job);
            } else {
                SdlParser.parse(source, schema, job);
            }
        }
        return schema.build();
    }
}
