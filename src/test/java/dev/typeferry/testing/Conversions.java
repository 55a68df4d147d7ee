package dev.typeferry.testing;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;

/** Short ways to convert in tests. */
public final class Conversions {
    private Conversions() {}

    /** Converts a text, with options written as YAML such as {@code "{ strict: true }"}. */
    public static Conversion convert(String from, String to, String text, String options) {
        Document document = new Document(Source.of(null, text), Formats.named(from), RelatedFiles.NONE);
        return new Converter(Limits.DEFAULT)
                .convert(document, Formats.named(to), Formats.options((JsonObject) tree(options)));
    }

    public static Conversion convert(String from, String to, String text) {
        return convert(from, to, text, "{}");
    }

    /** A JSON or YAML text as a tree. */
    public static JsonValue tree(String text) {
        return TreeParser.parse(Source.of("test.yaml", text), new Job(Limits.DEFAULT));
    }

    public static boolean reports(Conversion conversion, Code code) {
        return conversion.diagnostics().stream()
                .anyMatch(diagnostic -> diagnostic.code().equals(code.id()));
    }
}
