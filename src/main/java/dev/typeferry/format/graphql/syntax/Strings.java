package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.ControlCharacters;
import dev.typeferry.tree.JsonPrinter;
import java.util.StringJoiner;

/** GraphQL's two kinds of string: what their texts stand for, and how any text is spelled as one. */
final class Strings {
    static final String BLOCK_QUOTE = "\"\"\"";
    static final String ESCAPED_BLOCK_QUOTE = "\\" + BLOCK_QUOTE;

    private Strings() {}

    /** A string on one line. Unlike JSON, GraphQL has no way to say half of a surrogate pair. */
    static String quote(String text) {
        StringBuilder whole = new StringBuilder(text.length());
        text.codePoints().forEach(point -> whole.appendCodePoint(isHalfAPair(point) ? '\uFFFD' : point));
        return ControlCharacters.escape(JsonPrinter.quote(whole.toString()));
    }

    /** Whether a block string, which has no escapes and loses its margins, gives this text back. */
    static boolean fitsBlock(String text) {
        return !text.isEmpty()
                && text.strip().length() == text.length()
                && text.codePoints().noneMatch(Strings::needsEscape);
    }

    private static boolean needsEscape(int point) {
        return (Character.isISOControl(point) && point != '\n' && point != '\t')
                || point == '\u2028'
                || point == '\u2029'
                || isHalfAPair(point);
    }

    private static boolean isHalfAPair(int point) {
        return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    }

    /** The value of a block string's content: its lines, less their common indent and the blank ones at each end. */
    static String blockValue(String content) {
        String text = content.indexOf('\r') < 0
                ? content
                : content.replace("\r\n", "\n").replace('\r', '\n');
        int first = 0;
        int last = text.length();
        while (first < last && isBlank(text.charAt(first))) {
            first++;
        }
        while (last > first && isBlank(text.charAt(last - 1))) {
            last--;
        }
        if (first == last) {
            return "";
        }
        int start = text.lastIndexOf('\n', first) + 1;
        int end = lineEnd(text, last);
        return dedent(text, start, end, commonIndent(text, end)).replace(ESCAPED_BLOCK_QUOTE, BLOCK_QUOTE);
    }

    /** The first line does not count towards the common indent, and is not trimmed by it. */
    private static int commonIndent(String text, int end) {
        int common = Integer.MAX_VALUE;
        for (int start = lineEnd(text, 0) + 1; start < end; start = lineEnd(text, start) + 1) {
            int at = start;
            while (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
                at++;
            }
            if (text.charAt(at) != '\n') {
                common = Math.min(common, at - start);
            }
        }
        return common;
    }

    private static String dedent(String text, int start, int end, int indent) {
        if (lineEnd(text, start) == end) {
            return text.substring(start == 0 ? 0 : start + indent, end);
        }
        StringJoiner lines = new StringJoiner("\n");
        for (int at = start; at < end; at = lineEnd(text, at) + 1) {
            int lineEnd = lineEnd(text, at);
            lines.add(text.substring(at == 0 ? 0 : at + Math.min(indent, lineEnd - at), lineEnd));
        }
        return lines.toString();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t' || character == '\n';
    }
}
