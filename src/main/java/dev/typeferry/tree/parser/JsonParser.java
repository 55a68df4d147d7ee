package dev.typeferry.tree.parser;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonEscapes;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.MemberList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses JSON, with comments and trailing commas, into a located tree. It is our own because a streaming library gives
 * neither the end of a key nor messages fit for users.
 */
public final class JsonParser {
    private static final char END = '\uFFFF';

    /** The depth of {@code /paths/~1a/get} and {@code /components/examples/a} in an OpenAPI document. */
    private static final int DEFERRED_DEPTH = 4;

    private final Source source;
    private final String text;
    private final Job job;
    private final Set<String> seldomRead;
    /** One for each depth, since the members of an object are copied out when it ends. */
    private final List<MemberList> memberLists = new ArrayList<>();

    private int at;
    private boolean deferring;

    private JsonParser(Source source, Set<String> seldomRead, Job job) {
        this.seldomRead = seldomRead;
        this.source = source;
        this.text = source.text();
        this.job = job;
    }

    public static JsonValue parse(Source source, Job job) {
        return parse(source, Set.of(), job);
    }

    /** Parses a document in which the objects some way below these outer keys are only checked, until they are used. */
    static JsonValue parse(Source source, Set<String> seldomRead, Job job) {
        JsonParser parser = new JsonParser(source, seldomRead, job);
        JsonValue root = parser.value(1);
        parser.skipBlanks();
        if (parser.at < parser.text.length()) {
            throw parser.expected("the end of the document");
        }
        return root;
    }

    /** Parses values that follow one another, as in JSON Lines, and keeps none of them. */
    static void parseEach(Source source, Job job, Consumer<JsonValue> action) {
        JsonParser parser = new JsonParser(source, Set.of(), job);
        do {
            action.accept(parser.value(1));
            parser.skipBlanks();
        } while (parser.at < parser.text.length());
    }

    /** The value of a short text such as a doc comment's tag, if the text is JSON. */
    public static Optional<JsonValue> tryParse(String text) {
        try {
            return Optional.of(parse(Source.of(null, text), new Job(Limits.DEFAULT)));
        } catch (Refusal notJson) {
            return Optional.empty();
        }
    }

    private JsonValue value(int depth) {
        char first = skipBlanks();
        int start = at;
        return switch (first) {
            case '{' ->
                deferring && depth == DEFERRED_DEPTH
                        ? deferredObject()
                        : Located.object(members(depth), source, start, at);
            case '[' -> array(depth);
            case '"' -> Located.string(string(), source, start, at);
            case 't' -> Located.bool(true, source, start, word("true"));
            case 'f' -> Located.bool(false, source, start, word("false"));
            case 'n' -> Located.nullValue(source, start, word("null"));
            default -> number();
        };
    }

    private JsonMember[] members(int depth) {
        open(depth);
        while (memberLists.size() <= depth) {
            memberLists.add(new MemberList());
        }
        MemberList members = memberLists.get(depth).cleared();
        while (atKey()) {
            int keyStart = at;
            String key = string();
            int keyEnd = at;
            colon();
            boolean defers = depth <= 2 && !deferring && seldomRead.contains(key);
            deferring |= defers;
            members.read(new JsonMember(key, keyStart, keyEnd, value(depth + 1)), job);
            deferring &= !defers;
            separator('}');
        }
        at++;
        return members.toArray();
    }

    private JsonObject deferredObject() {
        int start = at;
        check(DEFERRED_DEPTH);
        Supplier<JsonMember[]> members = () -> {
            at = start;
            return members(DEFERRED_DEPTH);
        };
        return Located.deferredObject(members, source, start, at);
    }

    /** Moves past a value, refusing what {@link #value} would, but building no tree. */
    private void check(int depth) {
        char first = skipBlanks();
        if (first == '{') {
            for (open(depth); atKey(); separator('}')) {
                checkString();
                colon();
                check(depth + 1);
            }
            at++;
        } else if (first == '[') {
            for (open(depth); skipBlanks() != ']'; separator(']')) {
                check(depth + 1);
            }
            at++;
        } else if (first == '"') {
            checkString();
        } else {
            value(depth);
        }
    }

    private void checkString() {
        int end = endOfRun(at + 1);
        if (end < text.length() && text.charAt(end) == '"') {
            at = end + 1;
        } else {
            string();
        }
    }

    /** Whether a key follows, rather than the end of the object. */
    private boolean atKey() {
        char next = skipBlanks();
        if (next != '"' && next != '}') {
            throw expected("a key in double quotes or '}'");
        }
        return next == '"';
    }

    private void colon() {
        if (skipBlanks() != ':') {
            throw expected("':' after the key");
        }
        at++;
    }

    private JsonArray array(int depth) {
        int start = open(depth);
        List<JsonValue> items = new ArrayList<>();
        while (skipBlanks() != ']') {
            items.add(value(depth + 1));
            separator(']');
        }
        return Located.array(List.copyOf(items), source, start, ++at);
    }

    private int open(int depth) {
        if (job.isTooDeep(depth)) {
            job.checkDepth(depth, source.span(at, at + 1));
        }
        job.tick();
        return at++;
    }

    private void separator(char closer) {
        char next = skipBlanks();
        if (next == ',') {
            at++;
        } else if (next != closer) {
            throw expected("',' or '" + closer + "'");
        }
    }

    private String string() {
        int start = at++;
        int runStart = at;
        StringBuilder unescaped = null;
        for (char next = peek(); next != '"'; next = peek()) {
            if (next == '\\') {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(text, runStart, at).append(escape());
                runStart = at;
            } else if (next == '\n' || next == '\r' || at >= text.length()) {
                throw error(start, at, "This string has no closing quote on its line.");
            } else {
                at = endOfRun(at + 1);
            }
        }
        int end = at++;
        return unescaped == null
                ? text.substring(runStart, end)
                : unescaped.append(text, runStart, end).toString();
    }

    /** The offset of the next quote, backslash or control character. */
    private int endOfRun(int from) {
        for (int end = from; end < text.length(); end++) {
            char next = text.charAt(end);
            if (next == '"' || next == '\\' || next < ' ') {
                return end;
            }
        }
        return text.length();
    }

    private char escape() {
        int start = at++;
        char letter = peek();
        at++;
        char character = JsonEscapes.characterOf(letter);
        if (character != JsonEscapes.NONE) {
            return character;
        } else if (letter == 'u') {
            return unicodeEscape(start);
        }
        throw error(start, at, "JSON has no such escape. Write a backslash as \\\\.");
    }

    private char unicodeEscape(int start) {
        int unit = 0;
        for (int i = 0; i < 4; i++, at++) {
            int digit = peek() < 128 ? Character.digit(peek(), 16) : -1;
            if (digit < 0) {
                throw error(start, at, "A \\u escape needs four hexadecimal digits.");
            }
            unit = unit * 16 + digit;
        }
        return (char) unit;
    }

    private JsonNumber number() {
        int start = at;
        boolean onlyDigits = true;
        for (char next = peek(); isDigit(next) || (at == start ? "-" : "+-.eE").indexOf(next) >= 0; next = peek()) {
            onlyDigits &= isDigit(next);
            at++;
        }
        if (at == start) {
            throw expected("a value");
        }
        String digits = text.substring(start, at);
        boolean plainInteger = onlyDigits && digits.length() < 20 && digits.charAt(0) != '0';
        if (!plainInteger && !JsonNumber.isValid(digits)) {
            throw error(start, at, "This number is malformed or too long.");
        }
        return Located.number(digits, source, start, at);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private int word(String word) {
        if (!text.startsWith(word, at)) {
            throw expected("a value");
        }
        at += word.length();
        return at;
    }

    /** Moves past white space and comments, and returns the character that follows. */
    private char skipBlanks() {
        int end = at;
        while (end < text.length()) {
            char next = text.charAt(end);
            if (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
                end++;
                continue;
            }
            at = end;
            if (next != '/' || !skipComment()) {
                return next;
            }
            end = at;
        }
        at = end;
        return END;
    }

    private boolean skipComment() {
        if (text.startsWith("//", at)) {
            while (at < text.length() && peek() != '\n' && peek() != '\r') {
                at++;
            }
            return true;
        }
        if (!text.startsWith("/*", at)) {
            return false;
        }
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
            throw error(at, at + 2, "This comment is never closed.");
        }
        at = end + 2;
        return true;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    private Refusal expected(String what) {
        if (at >= text.length()) {
            return error(at, at, "Expected " + what + ", but the document ends.");
        }
        int found = text.codePointAt(at);
        String shown = found > ' ' && found < 127 ? "'" + (char) found + "'" : "U+%04X".formatted(found);
        return error(at, at + Character.charCount(found), "Expected " + what + ", but found " + shown + ".");
    }

    private Refusal error(int start, int end, String message) {
        return job.refusal(Code.SYNTAX_ERROR, source.span(start, Math.min(end, text.length())), message);
    }
}
