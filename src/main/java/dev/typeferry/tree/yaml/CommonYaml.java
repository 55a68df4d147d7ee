package dev.typeferry.tree.yaml;

import static dev.typeferry.tree.yaml.YamlCursor.require;

import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.MemberList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Parses the YAML that large documents are written in, several times as fast as the engine: mappings, sequences and
 * scalars of any style. This is only a short cut. On anchors, tags, complex keys and whatever deserves a diagnostic it
 * gives up, and leaves the text to {@link YamlParser}, whose tree it otherwise builds down to the last offset.
 */
public final class CommonYaml {
    /** The engine looks only 1,024 characters ahead for a key's colon. */
    private static final int LONGEST_KEY = 1000;

    private final Source source;
    private final Job job;
    private final YamlCursor in;
    private final YamlTexts texts;

    private CommonYaml(Source source, Job job) {
        this.source = source;
        this.job = job;
        this.in = new YamlCursor(source.text());
        this.texts = new YamlTexts(in);
    }

    public static Optional<JsonValue> tryParse(Source source, Job job) {
        try {
            return Optional.of(new CommonYaml(source, job).document());
        } catch (YamlCursor.Uncommon uncommon) {
            return Optional.empty();
        }
    }

    private JsonValue document() {
        in.skip();
        if (in.isAtMarker() && in.peek() == '-' && in.isBlankAt(in.at + 3)) {
            in.at += 3;
            in.skip();
        }
        require(in.startsLine() && (isAtDash() || isAtKey()));
        JsonValue root = blockNode(-1, 1);
        require(in.peek() == YamlCursor.END);
        return root;
    }

    /** A node at the start of a line or after a dash, in a collection whose column is {@code indent}. */
    private JsonValue blockNode(int indent, int depth) {
        if (isAtDash()) {
            return sequence(in.column(), depth);
        }
        return isAtKey() ? mapping(in.column(), depth) : inlineNode(indent, depth);
    }

    private boolean isAtDash() {
        return in.peek() == '-' && in.isBlankAt(in.at + 1);
    }

    private boolean isAtKey() {
        return !isAtAnyOf("[{|>") && texts.isAtKey();
    }

    private boolean isAtAnyOf(String characters) {
        return characters.indexOf(in.peek()) >= 0;
    }

    private JsonArray sequence(int column, int depth) {
        int start = open(depth);
        List<JsonValue> items = new ArrayList<>();
        do {
            int afterDash = ++in.at;
            in.skip();
            items.add(
                    in.column() > column
                            ? blockNode(column, depth + 1)
                            : Located.nullValue(source, afterDash, afterDash));
        } while (continuesAt(column) && isAtDash());
        return Located.array(
                List.copyOf(items),
                source,
                start,
                items.get(items.size() - 1).span().end());
    }

    private JsonObject mapping(int column, int depth) {
        int start = open(depth);
        MemberList members = new MemberList();
        JsonValue value;
        do {
            int keyStart = in.at;
            String key = key(false);
            int keyEnd = in.at;
            colon(keyStart);
            require(in.isBlankAt(in.at));
            value = valueOfKey(column, depth + 1);
            require(members.put(new JsonMember(key, keyStart, keyEnd, value)));
        } while (continuesAt(column));
        return Located.object(members.toArray(), source, start, value.span().end());
    }

    private JsonValue valueOfKey(int column, int depth) {
        int afterColon = in.at;
        in.skip();
        if (!in.startsLine()) {
            return inlineNode(column, depth);
        }
        return in.column() > column || (in.column() == column && isAtDash())
                ? blockNode(column, depth)
                : Located.nullValue(source, afterColon, afterColon);
    }

    /** Moves to the next line's token, and tells whether that is in a collection's column. */
    private boolean continuesAt(int column) {
        in.skip();
        require(in.startsLine() && in.column() <= column);
        return in.column() == column;
    }

    private String key(boolean inFlow) {
        job.tick();
        String key = isAtAnyOf("'\"") ? texts.quoted(YamlTexts.ONE_LINE) : texts.plainLine(inFlow);
        require(!key.equals("<<"));
        return key;
    }

    private void colon(int keyStart) {
        in.at = in.afterSpaces(in.at);
        require(in.peek() == ':' && in.at - keyStart <= LONGEST_KEY);
        in.at++;
    }

    private JsonValue inlineNode(int indent, int depth) {
        int start = in.at;
        return isAtAnyOf("|>")
                ? Located.string(texts.block(indent), source, start, in.at)
                : flowNode(indent, false, depth);
    }

    private JsonValue flowNode(int indent, boolean inFlow, int depth) {
        job.tick();
        int start = in.at;
        return switch (in.peek()) {
            case '[' -> flowSequence(indent, depth);
            case '{' -> flowMapping(indent, depth);
            case '\'', '"' -> Located.string(texts.quoted(indent), source, start, in.at);
            default -> YamlScalars.resolve(texts.plain(indent, inFlow), source, start, in.at);
        };
    }

    private JsonArray flowSequence(int indent, int depth) {
        int start = open(depth);
        List<JsonValue> items = new ArrayList<>();
        for (in.at++; nextInFlow(indent) != ']'; separator(indent, ']')) {
            items.add(flowNode(indent, true, depth + 1));
        }
        return Located.array(List.copyOf(items), source, start, ++in.at);
    }

    private JsonObject flowMapping(int indent, int depth) {
        int start = open(depth);
        MemberList members = new MemberList();
        for (in.at++; nextInFlow(indent) != '}'; separator(indent, '}')) {
            int keyStart = in.at;
            String key = key(true);
            int keyEnd = in.at;
            colon(keyStart);
            nextInFlow(indent);
            require(members.put(new JsonMember(key, keyStart, keyEnd, flowNode(indent, true, depth + 1))));
        }
        return Located.object(members.toArray(), source, start, ++in.at);
    }

    private char nextInFlow(int indent) {
        in.skip();
        require(in.column() > indent);
        return in.peek();
    }

    private void separator(int indent, char closer) {
        char next = nextInFlow(indent);
        require(next == ',' || next == closer);
        in.at += next == ',' ? 1 : 0;
    }

    private int open(int depth) {
        job.tick();
        require(!job.isTooDeep(depth));
        return in.at;
    }
}
