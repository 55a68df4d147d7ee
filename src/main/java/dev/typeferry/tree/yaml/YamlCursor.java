package dev.typeferry.tree.yaml;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;

/** A place in a YAML text. It knows about lines, white space and comments. */
final class YamlCursor {
    static final char END = '\0';

    /** The column of the end of a document, which is less than any other. */
    static final int DOCUMENT_END = -1;

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    final Source source;
    final String text;
    int at;

    private final Job job;
    private int lineStart;

    // What skip() found out about the current token.
    private int tokenStart = -1;
    private int previousEnd;
    private int column;
    private boolean startsLine;
    private boolean followsTab;

    YamlCursor(Source source, Job job) {
        this.source = source;
        this.job = job;
        // A line feed in place of each lone carriage return keeps all offsets.
        this.text = checkCharacters(source.text()) ? source.text().replaceAll("\r(?!\n)", "\n") : source.text();
    }

    /** Refuses control characters, and tells whether a carriage return ends a line by itself. */
    private boolean checkCharacters(String whole) {
        boolean loneReturn = false;
        for (int i = 0; i < whole.length(); i++) {
            char next = whole.charAt(i);
            if (next < ' ' && next != '\n' && next != '\t') {
                if (next != '\r') {
                    throw error(i, "YAML does not allow the character U+%04X.".formatted((int) next));
                }
                loneReturn |= !whole.startsWith("\n", i + 1);
            }
        }
        return loneReturn;
    }

    char peek() {
        return charAt(at);
    }

    char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : END;
    }

    static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }

    static boolean isFlowIndicator(char character) {
        return character == ',' || character == '[' || character == ']' || character == '{' || character == '}';
    }

    /** Whether a space, a tab or the end of a line or of the text stands at an offset. */
    boolean isBlankAt(int offset) {
        return charAt(offset) <= ' ';
    }

    /** Whether a word ends before an offset. Inside brackets, commas and brackets end it too. */
    boolean endsWordAt(int offset, boolean inFlow) {
        return isBlankAt(offset) || (inFlow && isFlowIndicator(charAt(offset)));
    }

    /** Whether a dash, a question mark or a colon stands here by itself. */
    boolean isAtIndicator(char indicator) {
        return peek() == indicator && isBlankAt(at + 1);
    }

    /** Whether a line that starts at this offset is {@code ---} or {@code ...}, which stand between documents. */
    boolean isMarkerAt(int line) {
        return (text.startsWith("---", line) || text.startsWith("...", line)) && isBlankAt(line + 3);
    }

    int afterSpaces(int offset) {
        int end = offset;
        while (charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    /** The offset after any spaces and tabs. */
    int afterBlanks(int offset) {
        int end = afterSpaces(offset);
        while (charAt(end) == '\t') {
            end = afterSpaces(end + 1);
        }
        return end;
    }

    int endOfLine(int offset) {
        int feed = text.indexOf('\n', offset);
        if (feed < 0) {
            return text.length();
        }
        return feed > offset && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
    }

    int afterBreak(int offset) {
        return Math.min(offset + (charAt(offset) == '\r' ? 2 : 1), text.length());
    }

    /** Moves to the start of a line. */
    void enterLine(int start) {
        at = start;
        lineStart = start;
    }

    /** Moves past white space, comments and line breaks, to the next token. */
    void skip() {
        if (at == tokenStart) {
            return;
        }
        previousEnd = at;
        startsLine = at == lineStart;
        while (true) {
            int spacesEnd = afterSpaces(at);
            at = afterBlanks(spacesEnd);
            char next = peek();
            if (next == '#') {
                at = endOfLine(at);
            } else if (isBreak(next) || (next == BYTE_ORDER_MARK && at == lineStart)) {
                enterLine(afterBreak(at));
                startsLine = true;
            } else {
                boolean ends = next == END || (at == lineStart && isMarkerAt(at));
                column = ends ? DOCUMENT_END : spacesEnd - lineStart;
                startsLine |= ends;
                followsTab = at > spacesEnd;
                tokenStart = at;
                return;
            }
        }
    }

    /** The column of the current token, in which tabs do not count. */
    int column() {
        return column;
    }

    /** Whether the current token is the first of its line, or the document has ended. */
    boolean startsLine() {
        return startsLine;
    }

    /** Where the token before the current one ended. */
    int previousEnd() {
        return previousEnd;
    }

    /** A key or a dash may not be indented with tabs. */
    void refuseTab() {
        if (followsTab) {
            throw error(lineStart + column, "Invalid YAML: a tab stands where only spaces may.");
        }
    }

    Refusal expected(String what) {
        if (peek() == END) {
            return error(at, "Invalid YAML: expected " + what + ", but the document ends.");
        }
        String found = isBlankAt(at) ? "white space" : "'" + Character.toString(text.codePointAt(at)) + "'";
        return error(at, "Invalid YAML: expected " + what + ", but found " + found + ".");
    }

    Refusal error(int offset, String message) {
        int end = Math.min(offset + 1, source.text().length());
        return job.refusal(Code.SYNTAX_ERROR, source.span(offset, end), message);
    }
}
