package dev.typeferry.tree.yaml;

import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.yaml.YamlProperties.Properties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses YAML's flow nodes: aliases, plain and quoted scalars, and collections in brackets. Like most parsers, it does
 * not insist that the lines inside brackets are indented.
 */
final class FlowParser {
    private final YamlCursor in;
    private final YamlTexts texts;
    private final YamlProperties properties;
    private final Job job;

    FlowParser(YamlCursor in, YamlTexts texts, YamlProperties properties, Job job) {
        this.in = in;
        this.texts = texts;
        this.properties = properties;
        this.job = job;
    }

    /** A node whose properties have been read, in a block collection whose column is {@code indent} or in brackets. */
    JsonValue content(@Nullable Properties own, int indent, boolean inFlow, int depth) {
        job.tick();
        int start = in.at;
        return switch (in.peek()) {
            case '[' -> properties.anchored(sequence(YamlProperties.startOf(own, start), depth), own);
            case '{' -> properties.anchored(mapping(YamlProperties.startOf(own, start), depth), own);
            case '\'', '"' -> properties.scalar(texts.quoted(), false, start, in.at, own);
            case '*' -> {
                if (own != null) {
                    throw in.error(own.start(), "Invalid YAML: an alias can have no anchor or tag of its own.");
                }
                yield properties.alias(depth);
            }
            default -> properties.scalar(texts.plain(indent, inFlow), true, start, in.at, own);
        };
    }

    /** Refuses a collection that starts here if it nests too deep. */
    void checkDepth(int depth) {
        if (job.isTooDeep(depth)) {
            job.checkDepth(depth, in.source.span(in.at, in.at + 1));
        }
    }

    private JsonValue sequence(int start, int depth) {
        checkDepth(depth);
        List<JsonValue> items = new ArrayList<>();
        for (int opening = in.at++; hasEntry(opening, ']'); separator(opening, ']')) {
            int itemStart = in.at;
            boolean explicit = skipQuestionMark();
            JsonValue item = node(depth + 1);
            if (explicit || in.peek() == ':') { // [a: 1] is [{a: 1}]
                checkDepth(depth + 1);
                YamlMapping pair = new YamlMapping(in.source, job);
                pair.add(member(item, itemStart, depth + 1));
                item = pair.build(itemStart, in.previousEnd());
            }
            items.add(item);
        }
        return Located.array(List.copyOf(items), in.source, start, ++in.at);
    }

    private JsonValue mapping(int start, int depth) {
        checkDepth(depth);
        YamlMapping mapping = new YamlMapping(in.source, job);
        for (int opening = in.at++; hasEntry(opening, '}'); separator(opening, '}')) {
            skipQuestionMark();
            int keyStart = in.at;
            mapping.add(member(node(depth + 1), keyStart, depth));
        }
        return mapping.build(start, ++in.at);
    }

    private boolean skipQuestionMark() {
        boolean found = in.isAtIndicator('?');
        in.at += found ? 1 : 0;
        in.skip();
        return found;
    }

    /** The member of a key that has been read. Without a colon, its value is null. */
    private JsonMember member(JsonValue key, int keyStart, int depth) {
        int keyEnd = Math.max(keyStart, in.previousEnd());
        String name = YamlMapping.keyOf(key, keyStart, in);
        if (in.peek() != ':') {
            return new JsonMember(name, keyStart, keyEnd, Located.nullValue(in.source, keyEnd, keyEnd));
        }
        in.at++;
        in.skip();
        return new JsonMember(name, keyStart, keyEnd, node(depth + 1));
    }

    /** A node in brackets, which may be empty. The cursor is left at the token after it. */
    private JsonValue node(int depth) {
        Properties own = null;
        for (; properties.isAt(in.at); in.skip()) {
            own = properties.read(own);
        }
        char next = in.peek();
        if (next == ','
                || next == ']'
                || next == '}'
                || (next == ':' && in.endsWordAt(in.at + 1, true))
                || in.column() == YamlCursor.DOCUMENT_END) {
            return properties.scalar("", true, in.previousEnd(), in.previousEnd(), own);
        }
        JsonValue node = content(own, 0, true, depth);
        in.skip();
        return node;
    }

    private boolean hasEntry(int opening, char closer) {
        in.skip();
        refuseEnd(opening);
        if (in.peek() == ',') {
            throw in.expected("a value or '" + closer + "'");
        }
        return in.peek() != closer;
    }

    private void separator(int opening, char closer) {
        refuseEnd(opening);
        if (in.peek() == ',') {
            in.at++;
        } else if (in.peek() != closer) {
            throw in.expected("',' or '" + closer + "'");
        }
    }

    private void refuseEnd(int opening) {
        if (in.column() == YamlCursor.DOCUMENT_END) {
            throw in.error(opening, "Invalid YAML: this '" + in.charAt(opening) + "' is never closed.");
        }
    }
}
