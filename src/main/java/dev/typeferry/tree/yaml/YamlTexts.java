package dev.typeferry.tree.yaml;

import static dev.typeferry.tree.yaml.YamlCursor.END;
import static dev.typeferry.tree.yaml.YamlCursor.isBreak;

import dev.typeferry.tree.JsonEscapes;
import java.util.HexFormat;

/**
 * Reads the text of a scalar in each of YAML's styles, and leaves the cursor at its end. An {@code indent} is the column
 * of the collection around it.
 */
record YamlTexts(YamlCursor in) {
    private static final String INDICATORS = ",[]{}#&*!|>%@`";

    /** The escapes that YAML has beyond JSON's, and under them their characters. */
    private static final String ESCAPE_LETTERS = "0ave \tN_LP";

    private static final String ESCAPED = "\0\007\013\033 \t\u0085\u00A0\u2028\u2029";

    /** Where a quoted or plain scalar at an offset ends, as far as its first line goes. */
    int endInLine(int start) {
        char quote = in.charAt(start);
        if (quote != '"' && quote != '\'') {
            return INDICATORS.indexOf(quote) >= 0 ? start : endOfPlainLine(start, false);
        }
        int at = start + 1;
        for (char next = in.charAt(at); !endsLine(next); next = in.charAt(at)) {
            boolean escapes = quote == '"' ? next == '\\' : next == quote && in.charAt(at + 1) == quote;
            if (next == quote && !escapes) {
                return at + 1;
            }
            at += escapes && !endsLine(in.charAt(at + 1)) ? 2 : 1;
        }
        return at;
    }

    private static boolean endsLine(char character) {
        return character < ' ' && character != '\t';
    }

    /** A plain scalar as far as its first line goes. */
    String plainLine(boolean inFlow) {
        int start = in.at;
        char first = in.peek();
        if (INDICATORS.indexOf(first) >= 0 || ((first == '-' || first == '?') && in.isBlankAt(start + 1))) {
            throw in.error(start, "Invalid YAML: a text that starts with '" + first + "' needs quotes.");
        }
        in.at = endOfPlainLine(start, inFlow);
        if (in.at == start) {
            throw in.expected("a value");
        }
        return in.text.substring(start, in.at);
    }

    String plain(int indent, boolean inFlow) {
        String first = plainLine(inFlow);
        StringBuilder folded = null;
        while (isBreak(in.charAt(in.afterBlanks(in.at)))) {
            Gap gap = gapAt(in.afterBlanks(in.at));
            boolean continues = (inFlow || gap.column() > indent) && !in.isMarkerAt(gap.lineStart());
            int end = continues ? endOfPlainLine(gap.end(), inFlow) : gap.end();
            if (end == gap.end()) {
                break;
            }
            folded = folded == null ? new StringBuilder(first) : folded;
            folded.append(gap.folded()).append(in.text, gap.end(), end);
            in.enterLine(gap.lineStart());
            in.at = end;
        }
        return folded == null ? first : folded.toString();
    }

    private int endOfPlainLine(int start, boolean inFlow) {
        int end = start;
        for (int at = start; ; at++) {
            char next = in.charAt(at);
            if (endsLine(next)
                    || (next == ':' && in.endsWordAt(at + 1, inFlow))
                    || (next == '#' && in.isBlankAt(at - 1))
                    || (inFlow && YamlCursor.isFlowIndicator(next))) {
                return end;
            }
            end = next <= ' ' ? end : at + 1;
        }
    }

    String quoted() {
        int opening = in.at++;
        char quote = in.text.charAt(opening);
        int start = in.at;
        skipLiteralRun(quote);
        if (isAtClosing(quote)) {
            return in.text.substring(start, in.at++);
        }
        StringBuilder text = new StringBuilder();
        while (!isAtClosing(quote)) {
            if (endsLine(in.peek())) {
                text.append(in.text, start, beforeBlanks(start, in.at))
                        .append(nextLine(opening).folded());
            } else {
                text.append(in.text, start, in.at).append(escape(opening));
            }
            start = in.at;
            skipLiteralRun(quote);
        }
        return text.append(in.text, start, in.at++).toString();
    }

    private void skipLiteralRun(char quote) {
        int at = in.at;
        for (char next = in.charAt(at); !endsLine(next) && next != quote && (next != '\\' || quote == '\''); ) {
            next = in.charAt(++at);
        }
        in.at = at;
    }

    private boolean isAtClosing(char quote) {
        return in.peek() == quote && (quote == '"' || in.charAt(in.at + 1) != quote);
    }

    private int beforeBlanks(int start, int end) {
        int at = end;
        while (at > start && in.isBlankAt(at - 1)) {
            at--;
        }
        return at;
    }

    private String escape(int opening) {
        if (in.peek() == '\'') {
            in.at += 2;
            return "'";
        }
        int start = in.at;
        char letter = in.charAt(++in.at);
        if (endsLine(letter)) {
            return "\n".repeat(nextLine(opening).emptyLines());
        }
        in.at++;
        int own = ESCAPE_LETTERS.indexOf(letter);
        if (own >= 0) {
            return ESCAPED.substring(own, own + 1);
        } else if (letter == 'x' || letter == 'u' || letter == 'U') {
            return Character.toString(hex(start, letter == 'x' ? 2 : letter == 'u' ? 4 : 8));
        } else if (JsonEscapes.characterOf(letter) == JsonEscapes.NONE) {
            throw in.error(start, "YAML has no such escape. Write a backslash as \\\\, or use single quotes.");
        }
        return String.valueOf(JsonEscapes.characterOf(letter));
    }

    private int hex(int escape, int digits) {
        int start = in.at;
        while (in.at < start + digits && HexFormat.isHexDigit(in.peek())) {
            in.at++;
        }
        int character = HexFormat.fromHexDigits(in.text, start, in.at);
        if (in.at < start + digits || !Character.isValidCodePoint(character)) {
            throw in.error(escape, "This escape needs a character's code in " + digits + " hexadecimal digits.");
        }
        return character;
    }

    /** The white space from a line break to the next line that is not empty, whose indentation is {@code column}. */
    private record Gap(int emptyLines, int lineStart, int column, int end) {
        String folded() {
            return emptyLines == 0 ? " " : "\n".repeat(emptyLines);
        }
    }

    private Gap gapAt(int lineBreak) {
        int lineStart = in.afterBreak(lineBreak);
        for (int emptyLines = 0; ; emptyLines++) {
            int spacesEnd = in.afterSpaces(lineStart);
            int end = in.afterBlanks(spacesEnd);
            if (!isBreak(in.charAt(end))) {
                return new Gap(emptyLines, lineStart, spacesEnd - lineStart, end);
            }
            lineStart = in.afterBreak(end);
        }
    }

    /** Moves on to the next line of a quoted scalar. Like most parsers, it does not insist that this is indented. */
    private Gap nextLine(int opening) {
        Gap gap = gapAt(in.at);
        if (in.charAt(gap.end()) == END || in.isMarkerAt(gap.lineStart())) {
            throw in.error(opening, "Invalid YAML: this string has no closing quote.");
        }
        in.enterLine(gap.lineStart());
        in.at = gap.end();
        return gap;
    }

    /** A literal or folded scalar. It ends at the start of a line, after the empty lines that follow its text. */
    String block(int indent) {
        boolean folds = in.text.charAt(in.at++) == '>';
        char chomping = ' ';
        int column = -1;
        for (char next = in.peek(); next > ' '; next = in.charAt(++in.at)) {
            if (chomping == ' ' && (next == '+' || next == '-')) {
                chomping = next;
            } else if (column < 0 && next >= '1' && next <= '9') {
                column = Math.max(indent, 0) + next - '0';
            } else {
                break;
            }
        }
        in.at = in.afterBlanks(in.at);
        if (!endsLine(in.peek()) && !(in.peek() == '#' && in.isBlankAt(in.at - 1))) {
            throw in.expected("the end of the line after '" + (folds ? '>' : '|') + "'");
        }
        in.enterLine(in.afterBreak(in.endOfLine(in.at)));
        int leading = skipEmptyLines(column < 0 ? Integer.MAX_VALUE : column);
        column = column < 0 ? Math.max(in.afterSpaces(in.at) - in.at, indent + 1) : column;
        if (!isAtBlockLine(column)) {
            return chomping == '+' ? "\n".repeat(leading) : "";
        }
        return blockLines(new StringBuilder("\n".repeat(leading)), column, folds, chomping);
    }

    private String blockLines(StringBuilder text, int column, boolean folds, char chomping) {
        while (true) {
            int start = in.at + column;
            int end = in.endOfLine(start);
            text.append(in.text.substring(start, end));
            in.enterLine(in.afterBreak(end));
            int emptyLines = skipEmptyLines(column);
            if (!isAtBlockLine(column)) {
                int kept = chomping == '+' ? emptyLines + 1 : chomping == '-' ? 0 : 1;
                return text.append("\n".repeat(kept)).toString();
            }
            boolean joins = folds && !in.isBlankAt(start) && !in.isBlankAt(in.at + column);
            text.append(joins && emptyLines == 0 ? " " : "\n".repeat(joins ? emptyLines : emptyLines + 1));
        }
    }

    private boolean isAtBlockLine(int column) {
        return in.peek() != END && in.afterSpaces(in.at) - in.at >= column && !in.isMarkerAt(in.at);
    }

    /** Moves past the lines that hold no more than a block's indentation, and counts them. */
    private int skipEmptyLines(int column) {
        int count = 0;
        int end = in.afterSpaces(in.at);
        for (; in.peek() != END && endsLine(in.charAt(end)) && end - in.at <= column; end = in.afterSpaces(in.at)) {
            in.enterLine(in.afterBreak(end));
            count++;
        }
        return count;
    }
}
