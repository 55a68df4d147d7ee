package dev.typeferry.tree.parser;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.yaml.CommonYaml;
import dev.typeferry.tree.yaml.YamlParser;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses a document that is JSON or YAML. */
public final class TreeParser {
    /** The start of an object with a quoted key, of an array, or of a comment. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+(?:[\"}/]|$)|\\[|/[/*])");

    private static final Pattern JSON_SCALAR = Pattern.compile("\\s*+\"");

    private TreeParser() {}

    public static JsonValue parse(Source source, Job job) {
        return parse(source, Set.of(), job);
    }

    /** Parses a document, told which of its outer keys hold much that will probably never be looked at. */
    public static JsonValue parse(Source source, Set<String> seldomRead, Job job) {
        if (source.text().isBlank()) {
            throw job.refusal(Code.EMPTY_DOCUMENT, source.span(0, 0), "The document is empty.");
        }
        JsonValue root = parseEither(source, seldomRead, job);
        job.findPointersWith(source, span -> JsonPointers.of(root, span));
        return root;
    }

    /**
     * Much broken JSON is valid YAML with another meaning, so a text that starts as JSON does gets no second chance,
     * unless it is named as YAML or could be a mapping with quoted keys.
     */
    private static JsonValue parseEither(Source source, Set<String> seldomRead, Job job) {
        boolean startsAsJson = JSON_START.matcher(source.text()).lookingAt();
        if (!startsAsJson && !JSON_SCALAR.matcher(source.text()).lookingAt()) {
            return parseYaml(source, job);
        }
        try {
            return JsonParser.parse(source, seldomRead, job);
        } catch (Refusal notJson) {
            if (startsAsJson && !source.hasExtension("yaml", "yml")) {
                throw notJson;
            }
            return parseYaml(source, job);
        }
    }

    private static JsonValue parseYaml(Source source, Job job) {
        return CommonYaml.tryParse(source, job).orElseGet(() -> YamlParser.parse(source, job));
    }
}
