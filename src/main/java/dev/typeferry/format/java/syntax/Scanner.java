package dev.typeferry.format.java.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;

/** Stands on one token of a Java source at a time. A symbol is one character, so {@code >>} closes two lists. */
final class Scanner {
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        CHARACTER,
        SYMBOL,
        END
    }

    private static final String TEXT_BLOCK = "\"\"\"";
    private static final char END_OF_FILE_MARK = 0x1a;

    private final Source source;
    private final UnicodeEscapes decoded;
    private final String text;
    private final Job job;
    private Kind kind = Kind.END;
    private int start;
    private int end;
    private int previousEnd;
    private int docStart;
    private int docEnd;

    Scanner(Source source, Job job) {
        this.source = source;
        this.decoded = UnicodeEscapes.decode(source.text());
        this.text = decoded.text();
        this.job = job;
        next();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text.substring(start, end);
    }

    /** The current symbol, or zero for another kind of token. */
    char symbol() {
        return kind == Kind.SYMBOL ? text.charAt(start) : 0;
    }

    boolean at(char symbol) {
        return symbol() == symbol;
    }

    /** Whether this word comes next, or these symbols with nothing between them. */
    boolean at(String token) {
        return text.startsWith(token, start) && (kind == Kind.SYMBOL || end - start == token.length());
    }

    boolean accept(char symbol) {
        boolean found = at(symbol);
        if (found) {
            next();
        }
        return found;
    }

    boolean accept(String token) {
        boolean found = at(token);
        if (found) {
            end = start + token.length();
            next();
        }
        return found;
    }

    void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    String take() {
        String token = text();
        next();
        return token;
    }

    /** The documentation comment before the current token, without its delimiters; empty if there is none. */
    String doc() {
        return text.substring(docStart, docEnd);
    }

    int start() {
        return start;
    }

    /** A place to come back to with {@link #reset}. */
    int mark() {
        return previousEnd;
    }

    void reset(int mark) {
        end = mark;
        next();
    }

    Span span() {
        return span(start, end);
    }

    /** From an earlier {@link #start} to the end of the last token taken. */
    Span spanFrom(int from) {
        return span(from, Math.max(from, previousEnd));
    }

    private Span span(int from, int to) {
        return source.span(decoded.sourceOffset(from), decoded.sourceOffset(to));
    }

    boolean hasRoomFor(int depth) {
        return !job.isTooDeep(depth);
    }

    void checkDepth(int depth) {
        if (job.isTooDeep(depth)) {
            job.checkDepth(depth, span());
        }
    }

    Refusal expected(String what) {
        String found = switch (kind) {
            case END -> "the end of the file";
            case STRING -> "a string";
            case CHARACTER -> "a character";
            case WORD, NUMBER, SYMBOL -> "'" + text.substring(start, Math.min(end, start + 60)) + "'";
        };
        return fault(span(), "Expected " + what + ", but found " + found + ".");
    }

    Refusal fault(Span span, String message) {
        return job.refusal(Code.SYNTAX_ERROR, span, message);
    }

    /** Passes the bracket at hand and all up to its partner. */
    void skipBrackets() {
        Span opening = span();
        char bracket = symbol();
        StringBuilder closers = new StringBuilder();
        do {
            int opened = "([{".indexOf(symbol());
            if (opened >= 0) {
                closers.append(")]}".charAt(opened));
            } else if (kind == Kind.END) {
                throw fault(opening, "This '" + bracket + "' is never closed.");
            } else if (atCloser()) {
                char wanted = closers.charAt(closers.length() - 1);
                if (!at(wanted)) {
                    throw expected("'" + wanted + "'");
                }
                closers.setLength(closers.length() - 1);
            }
            next();
        } while (!closers.isEmpty());
    }

    /** Passes a token, or a pair of brackets with what they hold. */
    void skip() {
        if (at('(') || at('[') || at('{')) {
            skipBrackets();
        } else {
            next();
        }
    }

    boolean atCloser() {
        return at(')') || at(']') || at('}') || kind == Kind.END;
    }

    void next() {
        job.tick();
        previousEnd = end;
        start = skipBlanks(end);
        if (start == text.length()) {
            kind = Kind.END;
            end = start;
            return;
        }
        int first = text.codePointAt(start);
        if (Character.isJavaIdentifierStart(first)) {
            kind = Kind.WORD;
            end = endOfWord();
        } else if (isDigit(start) || (first == '.' && isDigit(start + 1))) {
            kind = Kind.NUMBER;
            end = endOfNumber();
        } else if (first == '"' || first == '\'') {
            kind = first == '"' ? Kind.STRING : Kind.CHARACTER;
            end = endOfQuoted(text.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : Character.toString(first));
        } else {
            kind = Kind.SYMBOL;
            end = start + Character.charCount(first);
        }
    }

    private int skipBlanks(int from) {
        docStart = 0;
        docEnd = 0;
        int at = from;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == ' ' || Character.isWhitespace(next) || next == END_OF_FILE_MARK) {
                at++;
            } else if (next == '/' && text.startsWith("//", at)) {
                while (at < text.length() && !isLineEnd(at)) {
                    at++;
                }
            } else if (next == '/' && text.startsWith("/*", at)) {
                at = skipComment(at);
            } else {
                break;
            }
        }
        return at;
    }

    private int skipComment(int opening) {
        int closing = text.indexOf("*/", opening + 2);
        if (closing < 0) {
            throw fault(span(opening, opening + 2), "This comment is never closed.");
        }
        if (text.charAt(opening + 2) == '*' && closing > opening + 2) {
            docStart = opening + 3;
            docEnd = closing;
        }
        return closing + 2;
    }

    private int endOfWord() {
        int at = start;
        while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private int endOfNumber() {
        String exponents = text.regionMatches(true, start, "0x", 0, 2) ? "pP" : "eE";
        int at = start + 1;
        while (at < text.length()) {
            char next = text.charAt(at);
            boolean sign = (next == '+' || next == '-') && exponents.indexOf(text.charAt(at - 1)) >= 0;
            if (!sign && next != '.' && next != '_' && !Character.isLetterOrDigit(next)) {
                break;
            }
            at++;
        }
        return at;
    }

    private int endOfQuoted(String quote) {
        for (int at = start + quote.length(); at < text.length() && (quote.length() > 1 || !isLineEnd(at)); at++) {
            if (text.charAt(at) == '\\') {
                at++;
            } else if (text.startsWith(quote, at)) {
                return at + quote.length();
            }
        }
        String what = kind == Kind.STRING ? "string" : "character";
        throw fault(span(start, start + quote.length()), "This " + what + " is never closed.");
    }

    private boolean isDigit(int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
