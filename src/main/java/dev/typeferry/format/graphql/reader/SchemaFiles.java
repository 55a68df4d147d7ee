package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses a document, all the files that came with it, and what they import, as one schema. */
public final class SchemaFiles {
    /** SDL never starts with a square bracket, and a query never has a quoted key. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[|/[/*])");

    private SchemaFiles() {}

    public static List<Source> of(Input input) {
        return Lists.concat(List.of(input.document()), input.supplied());
    }

    /** Whether the schema is just the SDL of these sources, with no introspection result and no import. */
    public static boolean arePlainSdl(List<Source> sources) {
        return Lists.all(
                sources,
                source -> !isIntrospection(source) && ImportLine.in(source).isEmpty());
    }

    private static boolean isIntrospection(Source source) {
        return source.hasExtension("yaml", "yml")
                || JSON_START.matcher(source.text()).lookingAt();
    }

    public static Schema parse(Input input, Options options, Job job) {
        SchemaBuilder schema = new SchemaBuilder(job);
        new ImportComments(input, options, job).addAll(of(input), schema);
        return schema.build();
    }

    /** Adds one file, and what it imports, to a schema. Returns all the files that this took. */
    public static Set<Source> add(Source file, SchemaBuilder schema, Input input, Options options, Job job) {
        return new ImportComments(input, options, job).addAll(List.of(file), schema);
    }

    static void parseInto(SchemaBuilder schema, Source source, Input input, Job job) {
        if (isIntrospection(source)) {
            IntrospectionParser.parse(input.tree(source), schema, job);
        } else {
            SdlParser.parse(source, schema, job);
        }
    }
}
