package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads one token at a time and never ahead of it, because only the parser knows whether a slash starts a regular
 * expression or a quote stands in JSX text. For the same reason every symbol is one character: the parser asks for
 * {@code =>} or {@code >>=} where it can use them.
 */
class Scanner {
    enum Kind {
        WORD,
        STRING,
        NUMBER,
        SYMBOL,
        END
    }

    private static final char NO_SYMBOL = 0;
    private static final int ASCII = 128;

    final Source source;
    final String text;
    final Job job;

    Kind kind = Kind.END;
    /** The character of a symbol. */
    char symbol;
    /** A word, or the decoded text of a string. */
    String value = "";

    int start;
    int end;
    int previousEnd;
    boolean afterLineBreak;

    private int docStart;
    private int docEnd;

    Scanner(Source source, Job job) {
        this.source = source;
        this.text = source.text();
        this.job = job;
    }

    final void next() {
        continueAt(end);
    }

    /** Makes the first token at or after an offset the current one. */
    final void continueAt(int offset) {
        job.tick();
        previousEnd = offset;
        start = skipTrivia(offset);
        symbol = NO_SYMBOL;
        char first = charAt(start);
        if (start >= text.length()) {
            kind = Kind.END;
            end = start;
        } else if (isDigit(first) || (first == '.' && isDigit(charAt(start + 1)))) {
            scanNumber();
        } else if (first == '"' || first == '\'') {
            scanString(first);
        } else if (isWordPart(first) || first == '#' || first == '\\') {
            scanWord();
        } else {
            kind = Kind.SYMBOL;
            symbol = first;
            end = start + 1;
        }
    }

    /** The doc comment before the current token. One that a blank line sets off at the top describes the file. */
    final @Nullable Span doc() {
        if (docEnd == 0 || (previousEnd == 0 && holdsBlankLine(docEnd, start))) {
            return null;
        }
        return source.span(docStart, docEnd);
    }

    /** The character at an offset, or NUL past the end. */
    final char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : 0;
    }

    private int skipTrivia(int offset) {
        afterLineBreak = false;
        docEnd = 0;
        int at = offset;
        while (true) {
            char next = charAt(at);
            if (next == ' ') {
                at++;
            } else if (isLineBreak(next)) {
                afterLineBreak = true;
                at++;
            } else if (next == '/' && charAt(at + 1) == '*') {
                at = skipBlockComment(at);
            } else if ((next == '/' && charAt(at + 1) == '/') || (at == 0 && text.startsWith("#!"))) {
                at = endOfLine(at);
            } else if ((next < ' ' || next >= ASCII) && isBlank(next)) {
                at++;
            } else {
                return at;
            }
        }
    }

    private int skipBlockComment(int opening) {
        int closing = text.indexOf("*/", opening + 2);
        if (closing < 0) {
            throw new SyntaxFault(opening, opening + 2, "This comment is never closed.");
        }
        if (text.charAt(opening + 2) == '*' && closing > opening + 2) {
            docStart = opening;
            docEnd = closing + 2;
        }
        for (int at = opening; !afterLineBreak && at < closing; at++) {
            afterLineBreak = isLineBreak(text.charAt(at));
        }
        return closing + 2;
    }

    private int endOfLine(int offset) {
        int at = offset;
        while (at < text.length() && !isLineBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean holdsBlankLine(int from, int to) {
        return text.substring(from, to).lines().skip(1).anyMatch(String::isEmpty);
    }

    private void scanWord() {
        kind = Kind.WORD;
        int at = start + 1;
        while (isWordPart(charAt(at))) {
            at++;
        }
        if (charAt(at) == '\\' || text.charAt(start) == '\\') {
            scanEscapedWord();
        } else {
            end = at;
            value = text.substring(start, at);
        }
    }

    private void scanEscapedWord() {
        StringBuilder word = new StringBuilder();
        int at = start;
        do {
            if (charAt(at) != '\\') {
                word.append(text.charAt(at++));
            } else if (charAt(at + 1) == 'u') {
                at = Escapes.decode(text, at, word);
            } else {
                throw new SyntaxFault(at, at + 1, "A backslash cannot stand here.");
            }
        } while (isWordPart(charAt(at)) || charAt(at) == '\\');
        end = at;
        value = word.toString();
    }

    /** Takes all that could belong to a number; {@link Numbers} checks it. */
    private void scanNumber() {
        kind = Kind.NUMBER;
        boolean decimal = text.charAt(start) != '0' || "xXbBoO".indexOf(charAt(start + 1)) < 0;
        boolean mayHavePoint = decimal;
        int at = start;
        while (true) {
            char next = charAt(at);
            if (next == '.' && mayHavePoint) {
                mayHavePoint = false;
            } else if (decimal && (next == 'e' || next == 'E')) {
                mayHavePoint = false;
                at += charAt(at + 1) == '+' || charAt(at + 1) == '-' ? 1 : 0;
            } else if (!isWordPart(next)) {
                end = at;
                return;
            }
            at++;
        }
    }

    private void scanString(char quote) {
        kind = Kind.STRING;
        StringBuilder decoded = new StringBuilder();
        int at = start + 1;
        while (charAt(at) != quote) {
            char next = charAt(at);
            if (at >= text.length() || next == '\n' || next == '\r') {
                throw new SyntaxFault(start, at, "This string is never closed.");
            } else if (next == '\\') {
                at = Escapes.decode(text, at, decoded);
            } else {
                decoded.append(next);
                at++;
            }
        }
        value = decoded.toString();
        end = at + 1;
    }

    static boolean isWordPart(char character) {
        return character < ASCII
                ? Character.isLetterOrDigit(character) || character == '_' || character == '$'
                : !isBlank(character)
                        && (Character.isUnicodeIdentifierPart(character) || Character.isSurrogate(character));
    }

    static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r' || character == '\u2028' || character == '\u2029';
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == '\uFEFF'
                || character == '\u200B';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
