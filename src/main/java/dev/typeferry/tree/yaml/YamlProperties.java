package dev.typeferry.tree.yaml;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what may stand before a node, its {@code &anchor} and its {@code !tag}, and the aliases that use anchors. */
final class YamlProperties {
    private static final Code UNKNOWN_TAG = Code.loss("unknown-tag", Severity.WARNING);

    private static final String STANDARD_PREFIX = "tag:yaml.org,2002:";
    private static final Set<String> TYPED_TAGS = Set.of("int", "float", "bool", "null");
    private static final Set<String> OTHER_TAGS =
            Set.of("str", "map", "seq", "binary", "timestamp", "set", "omap", "pairs", "merge");

    /** @param typed whether the tag makes a scalar a number, a boolean or null; null without a tag */
    record Properties(
            int start, @Nullable String anchor, @Nullable Boolean typed) {}

    private final YamlCursor in;
    private final Job job;
    private final YamlAnchors anchors;
    private final Map<String, String> tagPrefixes = new HashMap<>(Map.of("!!", STANDARD_PREFIX));
    private final Set<String> reportedTags = new HashSet<>();

    YamlProperties(YamlCursor in, Job job) {
        this.in = in;
        this.job = job;
        this.anchors = new YamlAnchors(job);
    }

    /** Reads a line such as {@code %YAML 1.2}. Only {@code %TAG} changes anything. */
    void directive() {
        int end = in.endOfLine(in.at);
        String[] words = in.text.substring(in.at, end).split("\\s+", 4);
        if (words[0].equals("%TAG") && words.length > 2) {
            tagPrefixes.put(words[1], words[2]);
        }
        in.at = end;
    }

    boolean isAt(int offset) {
        return in.charAt(offset) == '&' || in.charAt(offset) == '!';
    }

    /** Where the anchor, tag or alias at an offset ends. */
    int endOf(int start) {
        boolean verbatim = in.text.startsWith("!<", start);
        int end = start + 1;
        while (!in.endsWordAt(end, !verbatim) && !(verbatim && in.charAt(end - 1) == '>')) {
            end++;
        }
        // A name may end with a colon, but in "*key: value" it seldom does.
        boolean isKey =
                in.charAt(start) == '*' && in.charAt(end - 1) == ':' && !anchors.has(in.text.substring(start + 1, end));
        return isKey ? end - 1 : end;
    }

    /** Reads one anchor or tag, and adds it to those that the node has already. */
    Properties read(@Nullable Properties earlier) {
        int start = in.at;
        in.at = endOf(start);
        Properties had = earlier != null ? earlier : new Properties(start, null, null);
        boolean isAnchor = in.charAt(start) == '&';
        if (isAnchor ? had.anchor() != null : had.typed() != null) {
            throw in.error(start, "Invalid YAML: a node can have only one " + (isAnchor ? "anchor." : "tag."));
        } else if (isAnchor && in.at == start + 1) {
            throw in.expected("the name of an anchor");
        }
        return isAnchor
                ? new Properties(had.start(), in.text.substring(start + 1, in.at), had.typed())
                : new Properties(had.start(), had.anchor(), isTypedTag(start));
    }

    private boolean isTypedTag(int start) {
        String tag = in.text.substring(start, in.at);
        String handle = tag.substring(0, Math.max(tag.indexOf('!', 1), 0) + 1);
        String uri = tag.startsWith("!<") && tag.endsWith(">")
                ? tag.substring(2, tag.length() - 1)
                : tagPrefixes.getOrDefault(handle, handle) + tag.substring(handle.length());
        String standard = uri.startsWith(STANDARD_PREFIX) ? uri.substring(STANDARD_PREFIX.length()) : "";
        boolean known = tag.equals("!") || TYPED_TAGS.contains(standard) || OTHER_TAGS.contains(standard);
        if (!known && reportedTags.add(tag)) {
            job.report(
                    UNKNOWN_TAG,
                    in.source.span(start, in.at),
                    "The tag " + tag + " is not known, so each value that has it is taken as it is written.",
                    "If the tag stands for another value or a file, run the tool that resolves it first.");
        }
        return TYPED_TAGS.contains(standard);
    }

    /** A scalar that ends at {@code end}, with the type that its tag or else its style gives it. */
    JsonValue scalar(String text, boolean plain, int start, int end, @Nullable Properties properties) {
        boolean typed = (properties == null || properties.typed() == null) ? plain : properties.typed();
        int from = startOf(properties, start);
        return anchored(
                typed ? YamlScalars.resolve(text, in.source, from, end) : Located.string(text, in.source, from, end),
                properties);
    }

    /** A node's place includes its properties. */
    static int startOf(@Nullable Properties properties, int contentStart) {
        return properties == null ? contentStart : properties.start();
    }

    JsonValue anchored(JsonValue value, @Nullable Properties properties) {
        if (properties != null && properties.anchor() != null) {
            anchors.put(properties.anchor(), value);
        }
        return value;
    }

    JsonValue alias(int depth) {
        Span span = in.source.span(in.at, endOf(in.at));
        in.at = span.end();
        return anchors.resolve(span.text().substring(1), span, depth);
    }
}
