package dev.typeferry.validate;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.parser.TreeParser;
import dev.typeferry.tree.yaml.YamlParser;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the YAML between the two {@code ---} lines at the top of a Markdown file. */
final class FrontMatter {
    private static final Code ASSUMED = Code.note("front-matter-assumed", Severity.INFO);

    private static final Pattern OPENING = Pattern.compile("---[ \\t]*+\\R");
    private static final Pattern CLOSING = Pattern.compile("(?m)^(?:---|\\.\\.\\.)[ \\t]*+$");

    private FrontMatter() {}

    /** The front matter of a text that is Markdown by its name or, if it has no name, by its content. */
    static Optional<JsonValue> of(Source source, Job job) {
        String text = source.text();
        Matcher opening = OPENING.matcher(text);
        Matcher closing = CLOSING.matcher(text);
        boolean opens = opening.lookingAt();
        boolean closes = opens && closing.find(opening.end());
        if (source.hasExtension("md", "mdx", "markdown")) {
            if (opens ? !closes : text.startsWith("+++")) {
                throw job.refusal(
                        Code.SYNTAX_ERROR, source.span(0, 3), "Front matter must be YAML between two lines of '---'.");
            }
            return Optional.of(closes ? parse(source.upTo(closing.start()), job) : empty(source));
        }
        if (source.name() != null || !closes || !isProse(text.substring(closing.end()), job)) {
            return Optional.empty();
        }
        JsonValue matter = parse(source.upTo(closing.start()), job);
        if (!(matter instanceof JsonObject)) {
            return Optional.empty();
        }
        job.report(
                ASSUMED,
                source.span(closing.start(), closing.end()),
                "What follows this line was taken for Markdown, and only the front matter was checked.");
        return Optional.of(matter);
    }

    private static JsonValue parse(Source matter, Job job) {
        return YamlParser.parse(matter, job.withSameDeadline()).isEmpty()
                ? empty(matter)
                : TreeParser.parse(matter, job);
    }

    private static JsonValue empty(Source source) {
        return Located.object(new JsonMember[0], source, 0, 0);
    }

    /** Whether the text after the closing line is Markdown. It is not if it is empty, or holds only YAML mappings. */
    private static boolean isProse(String rest, Job job) {
        try {
            return YamlParser.parse(Source.of(null, rest), job.withSameDeadline()).stream()
                    .anyMatch(document -> !(document instanceof JsonObject));
        } catch (Refusal notYaml) {
            return true;
        }
    }
}
