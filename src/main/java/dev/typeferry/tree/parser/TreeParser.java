package dev.typeferry.tree.parser;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.yaml.YamlParser;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Parses a document that is JSON or YAML. */
public final class TreeParser {
    /** The start of an object with a quoted key, of an array, or of a comment. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+(?:[\"}/]|$)|\\[|/[/*])");

    private static final Pattern JSON_SCALAR = Pattern.compile("\\s*+\"");

    private TreeParser() {}

    public static JsonValue parse(Source source, Job job) {
        return only(documents(source, Set.of(), job), job);
    }

    /**
     * The documents of a YAML stream, or the one of any other text. Those with nothing in them are left out, unless
     * there is no other.
     *
     * @param seldomRead outer keys such as {@code paths}, whose large JSON values are parsed only when they are used
     */
    public static List<JsonValue> documents(Source source, Set<String> seldomRead, Job job) {
        if (source.text().isBlank()) {
            throw job.refusal(Code.EMPTY_DOCUMENT, source.span(0, 0), "The document is empty.");
        }
        List<JsonValue> documents = parseEither(source, seldomRead, job);
        job.findPointersWith(source, span -> JsonPointers.of(documentAt(span, documents), span));
        return documents;
    }

    /** Hands over each value of a JSON text, which may hold several as JSON Lines does, or of a YAML stream. */
    public static void forEachValue(Source source, Job job, Consumer<JsonValue> action) {
        if (source.hasExtension("jsonl", "ndjson")
                || (JSON_START.matcher(source.text()).lookingAt() && !source.hasExtension("yaml", "yml"))) {
            JsonParser.parseEach(source, job, action);
        } else {
            documents(source, Set.of(), job).forEach(action);
        }
    }

    /** The one document of a text, which is refused if it has more. */
    public static JsonValue only(List<JsonValue> documents, Job job) {
        if (documents.size() > 1) {
            Span second = documents.get(1).span();
            throw job.refusal(
                    Code.SYNTAX_ERROR,
                    second.source().span(second.start(), second.start() + 1),
                    "A second YAML document begins here; send each one by itself.");
        }
        return documents.get(0);
    }

    private static JsonValue documentAt(Span span, List<JsonValue> documents) {
        return documents.stream()
                .filter(document -> span.start() <= document.span().end())
                .findFirst()
                .orElse(documents.get(0));
    }

    /**
     * Much broken JSON is valid YAML with another meaning, so a text that starts as JSON does is not retried as YAML,
     * unless it is named as YAML or could be a mapping with quoted keys.
     */
    private static List<JsonValue> parseEither(Source source, Set<String> seldomRead, Job job) {
        boolean startsAsJson = JSON_START.matcher(source.text()).lookingAt();
        if (!startsAsJson && !JSON_SCALAR.matcher(source.text()).lookingAt()) {
            return parseYaml(source, job);
        }
        try {
            return List.of(JsonParser.parse(source, seldomRead, job));
        } catch (Refusal notJson) {
            if (startsAsJson && !source.hasExtension("yaml", "yml")) {
                throw notJson;
            }
            return parseYaml(source, job);
        }
    }

    private static List<JsonValue> parseYaml(Source source, Job job) {
        List<JsonValue> documents = YamlParser.parse(source, job);
        return documents.isEmpty() ? List.of(Located.nullValue(source, 0, 0)) : documents;
    }
}
