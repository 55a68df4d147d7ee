package dev.typeferry.tree.yaml;

import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.yaml.YamlProperties.Properties;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses YAML 1.2 into located trees, with aliases and merge keys expanded. This class reads documents and the
 * collections that indentation makes; an {@code indent} is the column of the collection around a node.
 */
public final class YamlParser {
    /** What a node follows, which decides where a collection may start. */
    private enum After {
        /** {@code ---}, or nothing. */
        DOCUMENT_START(false, false),
        DASH(true, false),
        /** {@code key:} */
        KEY(false, true),
        /** The {@code ?} or the {@code :} of a key that is marked as one. */
        EXPLICIT_INDICATOR(true, true);

        final boolean collectionInSameLine;
        final boolean sequenceInSameColumn;

        After(boolean collectionInSameLine, boolean sequenceInSameColumn) {
            this.collectionInSameLine = collectionInSameLine;
            this.sequenceInSameColumn = sequenceInSameColumn;
        }
    }

    private final Job job;
    private final YamlCursor in;
    private final YamlTexts texts;
    private final YamlProperties properties;
    private final FlowParser flow;

    private YamlParser(Source source, Job job) {
        this.job = job;
        this.in = new YamlCursor(source, job);
        this.texts = new YamlTexts(in);
        this.properties = new YamlProperties(in, job);
        this.flow = new FlowParser(in, texts, properties, job);
    }

    /** The documents of a stream, without those that have nothing in them. */
    public static List<JsonValue> parse(Source source, Job job) {
        return new YamlParser(source, job).stream();
    }

    private List<JsonValue> stream() {
        List<JsonValue> documents = new ArrayList<>();
        for (in.skip(); in.peek() != YamlCursor.END; in.skip()) {
            if (in.column() == YamlCursor.DOCUMENT_END) {
                marker();
            } else if (in.peek() == '%' && in.column() == 0) {
                directive();
            } else {
                documents.add(node(YamlCursor.DOCUMENT_END, After.DOCUMENT_START, 1));
                continuesAt(YamlCursor.DOCUMENT_END);
            }
        }
        return documents;
    }

    private void marker() {
        boolean isEnd = in.peek() == '.';
        in.at += 3;
        in.skip();
        if (isEnd && !in.startsLine()) {
            throw in.expected("the end of the line after '...'");
        }
    }

    private void directive() {
        int start = in.at;
        properties.directive();
        in.skip();
        if (in.peek() != '%' && !(in.peek() == '-' && in.column() == YamlCursor.DOCUMENT_END)) {
            throw in.error(start, "Invalid YAML: a line that starts with '%' must be followed by '---'.");
        }
    }

    private JsonValue node(int indent, After after, int depth) {
        Properties own = null;
        for (in.skip(); isInside(indent, after); in.skip()) {
            int start = in.at;
            if (in.startsLine() || (after.collectionInSameLine && own == null)) {
                if (in.isAtIndicator('-')) {
                    return properties.anchored(sequence(YamlProperties.startOf(own, start), depth), own);
                } else if (isAtKey()) {
                    return properties.anchored(mapping(YamlProperties.startOf(own, start), depth), own);
                }
            }
            if (in.peek() == '|' || in.peek() == '>') {
                return properties.scalar(texts.block(indent), false, start, in.at, own);
            } else if (!properties.isAt(start)) {
                return flow.content(own, indent, false, depth);
            }
            own = properties.read(own);
        }
        return properties.scalar("", true, in.previousEnd(), in.previousEnd(), own);
    }

    /** Whether the current token belongs to the node that is being read, rather than to a collection around it. */
    private boolean isInside(int indent, After after) {
        return !in.startsLine()
                || in.column() > indent
                || (in.column() == indent && after.sequenceInSameColumn && in.isAtIndicator('-'));
    }

    private boolean isAtKey() {
        int at = in.at;
        while (properties.isAt(at)) {
            at = in.afterBlanks(properties.endOf(at));
        }
        int colon = in.afterBlanks(in.charAt(at) == '*' ? properties.endOf(at) : texts.endInLine(at));
        return (in.charAt(colon) == ':' && in.isBlankAt(colon + 1)) || in.isAtIndicator('?');
    }

    private JsonValue sequence(int start, int depth) {
        flow.checkDepth(depth);
        int column = in.column();
        List<JsonValue> items = new ArrayList<>();
        do {
            job.tick();
            in.refuseTab();
            in.at++;
            items.add(node(column, After.DASH, depth + 1));
        } while (continuesAt(column) && in.isAtIndicator('-'));
        return Located.array(List.copyOf(items), in.source, start, in.previousEnd());
    }

    private JsonValue mapping(int start, int depth) {
        flow.checkDepth(depth);
        int column = in.column();
        YamlMapping mapping = new YamlMapping(in.source, job);
        do {
            job.tick();
            in.refuseTab();
            mapping.add(in.isAtIndicator('?') ? explicitMember(column, depth + 1) : member(column, depth + 1));
        } while (continuesAt(column));
        return mapping.build(start, in.previousEnd());
    }

    // key: value
    private JsonMember member(int column, int depth) {
        int start = in.at;
        if (in.isAtIndicator('-')) {
            throw in.expected("a key, as in the lines above");
        }
        String key = "&!*\"':[{".indexOf(in.peek()) < 0 ? texts.plainLine(false) : otherKey(depth);
        int end = in.at;
        in.at = in.afterBlanks(end);
        if (!in.isAtIndicator(':')) {
            throw in.error(start, "Invalid YAML: this line needs a key, with ':' and a space after it.");
        }
        in.at++;
        return new JsonMember(key, start, end, node(column, After.KEY, depth));
    }

    /** A key that is quoted, empty or an alias, or has properties. */
    private String otherKey(int depth) {
        int start = in.at;
        Properties own = null;
        for (; properties.isAt(in.at); in.at = in.afterBlanks(in.at)) {
            own = properties.read(own);
        }
        JsonValue key = in.isAtIndicator(':')
                ? properties.scalar("", true, in.at, in.at, own)
                : flow.content(own, Integer.MAX_VALUE, false, depth);
        return YamlMapping.keyOf(key, start, in);
    }

    // ? key
    // : value
    private JsonMember explicitMember(int column, int depth) {
        in.at++;
        in.skip();
        int start = isInside(column, After.EXPLICIT_INDICATOR) ? in.at : in.previousEnd();
        String key = YamlMapping.keyOf(node(column, After.EXPLICIT_INDICATOR, depth), start, in);
        boolean hasValue = continuesAt(column) && in.isAtIndicator(':');
        int end = in.previousEnd();
        if (!hasValue) {
            return new JsonMember(key, start, end, Located.nullValue(in.source, end, end));
        }
        in.at++;
        return new JsonMember(key, start, end, node(column, After.EXPLICIT_INDICATOR, depth));
    }

    /** Moves to the next line's token, and tells whether that is in a collection's column. */
    private boolean continuesAt(int column) {
        in.skip();
        if (!in.startsLine() || in.column() > column) {
            throw misplaced();
        }
        return in.column() == column;
    }

    private Refusal misplaced() {
        if (in.startsLine()) {
            in.refuseTab();
            return in.error(in.at, "Invalid YAML: the indentation of this line does not fit the lines above.");
        } else if (in.peek() != ':') {
            return in.expected("the end of the line");
        }
        return in.error(
                in.at,
                "]}".indexOf(in.charAt(in.previousEnd() - 1)) >= 0
                        ? "A key must be a scalar, and a text that holds ': ' needs quotes."
                        : "Invalid YAML: no key can stand here. Check the indentation, or put a text that holds ': ' in quotes.");
    }
}
