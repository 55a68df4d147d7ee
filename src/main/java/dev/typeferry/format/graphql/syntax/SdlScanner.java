package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonEscapes;
import dev.typeferry.tree.JsonNumber;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over GraphQL text that always rests on the start of a token. */
final class SdlScanner {
    private static final char END = '\uFFFF';
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u(\\p{XDigit}{4})|u\\{0*(\\p{XDigit}{1,6})}");
    private static final int LONGEST_SHOWN = 40;

    private final Source source;
    private final String text;
    private final Job job;
    private int at;
    private int previousEnd;

    SdlScanner(Span part, Job job) {
        this.source = part.source();
        this.text = source.text().substring(0, part.end());
        this.job = job;
        advanceTo(part.start());
    }

    int start() {
        return at;
    }

    /** From an offset to the end of the token that was read last. */
    Span spanFrom(int start) {
        return source.span(start, previousEnd);
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char peek() {
        return charAt(at);
    }

    boolean accept(char punctuation) {
        if (peek() != punctuation) {
            return false;
        }
        advanceTo(at + 1);
        return true;
    }

    void expect(char punctuation) {
        if (!accept(punctuation)) {
            throw expected("'" + punctuation + "'");
        }
    }

    boolean isAt(String word) {
        return text.startsWith(word, at) && !BuiltIns.isNamePart(charAt(at + word.length()));
    }

    boolean accept(String word) {
        if (!isAt(word)) {
            return false;
        }
        advanceTo(at + word.length());
        return true;
    }

    boolean isAtName() {
        return BuiltIns.isNamePart(peek()) && !BuiltIns.isDigit(peek());
    }

    /** Reads a name; {@code what} describes the expected name in an error. */
    String name(String what) {
        if (!isAtName()) {
            throw expected(what);
        }
        return take(wordEnd());
    }

    JsonNumber number() {
        int start = at;
        int end = at + 1;
        while (BuiltIns.isNamePart(charAt(end)) || ".+-".indexOf(charAt(end)) >= 0) {
            end++;
        }
        return JsonNumber.parse(take(end)).orElseThrow(() -> error(spanFrom(start), "This is not a valid number."));
    }

    String string() {
        return text.startsWith(Strings.BLOCK_QUOTE, at) ? blockString() : quotedString();
    }

    /** Moves past one token of any kind. */
    void skipToken() {
        if (peek() == '"') {
            string();
        } else {
            advanceTo(Math.max(wordEnd(), at + 1));
        }
    }

    private String blockString() {
        int content = at + Strings.BLOCK_QUOTE.length();
        int close = text.indexOf(Strings.BLOCK_QUOTE, content);
        while (close >= 0 && text.charAt(close - 1) == '\\') {
            close = text.indexOf(Strings.BLOCK_QUOTE, close + Strings.BLOCK_QUOTE.length());
        }
        if (close < 0) {
            throw error(source.span(at, content), "This block string is never closed.");
        }
        advanceTo(close + Strings.BLOCK_QUOTE.length());
        return Strings.blockValue(text.substring(content, close));
    }

    private String quotedString() {
        StringBuilder value = new StringBuilder();
        int runStart = at + 1;
        int next = runStart;
        while (charAt(next) != '"') {
            if (isLineEnd(next)) {
                throw error(source.span(at, next), "This string is not closed on its line.");
            }
            if (charAt(next) == '\\') {
                next = escape(next, value.append(text, runStart, next));
                runStart = next;
            } else {
                next++;
            }
        }
        advanceTo(next + 1);
        return value.isEmpty()
                ? text.substring(runStart, next)
                : value.append(text, runStart, next).toString();
    }

    /** Appends what the escape at a backslash stands for, and returns its end. */
    private int escape(int backslash, StringBuilder value) {
        char simple = JsonEscapes.characterOf(charAt(backslash + 1));
        if (simple != JsonEscapes.NONE) {
            value.append(simple);
            return backslash + 2;
        }
        Matcher unicode = UNICODE_ESCAPE.matcher(text).region(backslash + 1, text.length());
        int point = unicode.lookingAt() ? Integer.parseInt(unicode.group(unicode.group(1) == null ? 2 : 1), 16) : -1;
        if (!Character.isValidCodePoint(point)) {
            throw error(
                    source.span(backslash, Math.min(backslash + 2, text.length())),
                    "This is not a valid escape; a backslash itself is written as two.");
        }
        value.appendCodePoint(point);
        return unicode.end();
    }

    Refusal expected(String what) {
        if (atEnd()) {
            return error(source.span(previousEnd, previousEnd), "Expected " + what + ", but the text ends here.");
        }
        int end = Math.max(Math.min(wordEnd(), at + LONGEST_SHOWN), text.offsetByCodePoints(at, 1));
        String found = peek() == '"' ? "a string" : "'" + text.substring(at, end) + "'";
        return error(source.span(at, end), "Expected " + what + ", but found " + found + ".");
    }

    Refusal error(Span span, String message) {
        return job.refusal(Code.SYNTAX_ERROR, span, message);
    }

    void checkDepth(int depth) {
        if (job.isTooDeep(depth)) {
            job.checkDepth(depth, source.span(at, Math.min(at + 1, text.length())));
        }
    }

    private String take(int end) {
        String token = text.substring(at, end);
        advanceTo(end);
        return token;
    }

    private int wordEnd() {
        int end = at;
        while (BuiltIns.isNamePart(charAt(end))) {
            end++;
        }
        return end;
    }

    /** Ends a token, and moves past the white space, commas and comments after it. */
    private void advanceTo(int end) {
        job.tick();
        previousEnd = end;
        int next = end;
        for (char character = charAt(next); character == '#' || isIgnored(character); character = charAt(next)) {
            do {
                next++;
            } while (character == '#' && !isLineEnd(next));
        }
        at = next;
    }

    private static boolean isIgnored(char character) {
        return switch (character) {
            case ' ', '\n', '\r', '\t', ',', '\uFEFF' -> true;
            default -> false;
        };
    }

    private boolean isLineEnd(int offset) {
        return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : END;
    }
}
