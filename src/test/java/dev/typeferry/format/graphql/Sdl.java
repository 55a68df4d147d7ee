package dev.typeferry.format.graphql;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.parser.TreeParser;
import java.util.List;

/** Short ways to convert and to check a text. */
final class Sdl {
    private Sdl() {}

    /** Converts a text, with options in JSON or YAML. */
    static Conversion convert(String from, String to, String text, String options) {
        Document document = new Document(Source.of(null, text), Formats.named(from), RelatedFiles.NONE);
        JsonObject json = (JsonObject) TreeParser.parse(Source.of("options.yaml", options), job());
        return new Converter(Limits.DEFAULT).convert(document, Formats.named(to), Formats.options(json));
    }

    /** What graphql-java has against a text as a schema. */
    static List<String> problems(String text) {
        Job job = job();
        return GraphQlCheck.problems(new Input(Source.of(null, text), RelatedFiles.NONE, job), job).stream()
                .map(problem -> problem.place() + " " + problem.message())
                .toList();
    }

    static Job job() {
        return new Job(Limits.DEFAULT);
    }
}
