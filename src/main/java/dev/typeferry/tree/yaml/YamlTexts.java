package dev.typeferry.tree.yaml;

import static dev.typeferry.tree.yaml.YamlCursor.isBreak;
import static dev.typeferry.tree.yaml.YamlCursor.require;

import dev.typeferry.text.RecentStrings;
import dev.typeferry.tree.JsonEscapes;
import java.util.HexFormat;

/**
 * Reads the text of a scalar in each of YAML's styles, for {@link CommonYaml}. An {@code indent} is the column of the
 * collection around it, and the cursor is left at its end.
 */
final class YamlTexts {
    /** The indent for a scalar that may not go on in another line. */
    static final int ONE_LINE = Integer.MAX_VALUE;

    private static final String INDICATORS = "?:,[]{}#&*!|>'\"%@`";
    private final YamlCursor in;
    private final RecentStrings strings;

    YamlTexts(YamlCursor in) {
        this.in = in;
        this.strings = new RecentStrings(in.text);
    }

    /** Whether a scalar and then a colon stand on this line. */
    boolean isAtKey() {
        char quote = in.peek();
        int end = quote == '"' || quote == '\'' ? afterQuotesInLine(quote) : endOfPlainLine(in.at, false);
        return in.charAt(in.afterSpaces(end)) == ':';
    }

    private int afterQuotesInLine(char quote) {
        int at = in.at + 1;
        for (char next = in.charAt(at); next >= ' '; next = in.charAt(at)) {
            boolean escapes = quote == '"' ? next == '\\' : next == quote && in.charAt(at + 1) == quote;
            if (next == quote && !escapes) {
                return at + 1;
            }
            at += escapes && in.charAt(at + 1) >= ' ' ? 2 : 1;
        }
        return at;
    }

    /** A plain scalar as far as its first line goes. */
    String plainLine(boolean inFlow) {
        int start = in.at;
        require(!in.isBlankAt(start) && INDICATORS.indexOf(in.peek()) < 0 && !in.isAtMarker());
        require(in.peek() != '-' || !separates(start + 1, inFlow));
        in.at = endOfPlainLine(start, inFlow);
        return strings.cut(start, in.at);
    }

    String plain(int indent, boolean inFlow) {
        String first = plainLine(inFlow);
        StringBuilder folded = null;
        while (isBreak(in.charAt(in.afterSpaces(in.at)))) {
            Gap gap = gapAt(in.afterSpaces(in.at));
            int end = gap.column() > indent ? endOfPlainLine(gap.end(), inFlow) : gap.end();
            if (end == gap.end()) {
                break;
            }
            require(gap.column() > 0);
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
            if (next < ' '
                    || (next == ':' && separates(at + 1, inFlow))
                    || (next == '#' && in.isBlankAt(at - 1))
                    || (inFlow && isFlowIndicator(next))) {
                require(next != '\t');
                return end;
            }
            end = next == ' ' ? end : at + 1;
        }
    }

    private boolean separates(int offset, boolean inFlow) {
        return in.isBlankAt(offset) || (inFlow && isFlowIndicator(in.charAt(offset)));
    }

    private static boolean isFlowIndicator(char character) {
        return character == ',' || character == '[' || character == ']' || character == '{' || character == '}';
    }

    String quoted(int indent) {
        char quote = in.text.charAt(in.at++);
        int start = in.at;
        skipLiteralRun(quote);
        if (isAtClosing(quote)) {
            return strings.cut(start, in.at++);
        }
        StringBuilder text = new StringBuilder();
        while (!isAtClosing(quote)) {
            if (isBreak(in.peek())) {
                text.append(in.text, start, beforeSpaces(start, in.at))
                        .append(cross(indent).folded());
            } else {
                text.append(in.text, start, in.at).append(escape(indent));
            }
            start = in.at;
            skipLiteralRun(quote);
        }
        return text.append(in.text, start, in.at++).toString();
    }

    private void skipLiteralRun(char quote) {
        int at = in.at;
        for (char next = in.charAt(at); next >= ' ' && next != quote && (next != '\\' || quote == '\''); ) {
            next = in.charAt(++at);
        }
        in.at = at;
    }

    private boolean isAtClosing(char quote) {
        return in.peek() == quote && (quote == '"' || in.charAt(in.at + 1) != quote);
    }

    private int beforeSpaces(int start, int end) {
        int at = end;
        while (at > start && in.charAt(at - 1) == ' ') {
            at--;
        }
        return at;
    }

    private String escape(int indent) {
        if (in.peek() == '\'') {
            in.at += 2;
            return "'";
        }
        require(in.peek() == '\\');
        char letter = in.charAt(++in.at);
        if (isBreak(letter)) {
            return "\n".repeat(cross(indent).emptyLines());
        }
        in.at++;
        char simple = letter == ' ' ? letter : JsonEscapes.characterOf(letter);
        if (simple != JsonEscapes.NONE) {
            return String.valueOf(simple);
        }
        require(letter == 'x' || letter == 'u' || letter == 'U');
        return Character.toString(hex(letter == 'x' ? 2 : letter == 'u' ? 4 : 8));
    }

    private int hex(int digits) {
        int start = in.at;
        for (; in.at < start + digits; in.at++) {
            require(HexFormat.isHexDigit(in.peek()));
        }
        int character = HexFormat.fromHexDigits(in.text, start, in.at);
        require(Character.isValidCodePoint(character));
        return character;
    }

    /** The white space from a line break to the next line that is not empty. */
    private record Gap(int emptyLines, int lineStart, int end) {
        int column() {
            return end - lineStart;
        }

        String folded() {
            return emptyLines == 0 ? " " : "\n".repeat(emptyLines);
        }
    }

    private Gap gapAt(int lineBreak) {
        int lineStart = in.afterBreak(lineBreak);
        int emptyLines = 0;
        int end = in.afterSpaces(lineStart);
        for (; isBreak(in.charAt(end)); end = in.afterSpaces(lineStart)) {
            lineStart = in.afterBreak(end);
            emptyLines++;
        }
        return new Gap(emptyLines, lineStart, end);
    }

    private Gap cross(int indent) {
        Gap gap = gapAt(in.at);
        require(gap.column() > Math.max(indent, 0));
        in.enterLine(gap.lineStart());
        in.at = gap.end();
        return gap;
    }

    /** A literal or folded scalar. It ends at the start of a line, after the empty lines that follow its text. */
    String block(int indent) {
        boolean folds = in.text.charAt(in.at++) == '>';
        char chomping = in.peek() == '+' || in.peek() == '-' ? in.text.charAt(in.at++) : ' ';
        int headerEnd = in.afterSpaces(in.at);
        require(isBreak(in.charAt(headerEnd)));
        Gap gap = gapAt(headerEnd);
        require(in.charAt(gap.end()) > ' ');
        if (gap.column() <= indent) {
            require(headerEnd == in.at);
            in.enterLine(gap.lineStart());
            return chomping == '+' ? "\n".repeat(gap.emptyLines()) : "";
        }
        in.enterLine(in.afterBreak(headerEnd));
        int leading = skipEmptyLines(gap.column());
        require(in.at == gap.lineStart());
        return blockLines(new StringBuilder("\n".repeat(leading)), gap.column(), folds, chomping);
    }

    private String blockLines(StringBuilder text, int column, boolean folds, char chomping) {
        while (true) {
            int start = in.at + column;
            int end = in.endOfLine(start);
            text.append(in.text.substring(start, end));
            in.enterLine(end == in.text.length() ? end : in.afterBreak(end));
            int emptyLines = skipEmptyLines(column);
            if (in.afterSpaces(in.at) < in.at + column || in.charAt(in.at + column) == YamlCursor.END) {
                int kept = chomping == '+' ? emptyLines + 1 : chomping == '-' ? 0 : 1;
                return text.append("\n".repeat(kept)).toString();
            }
            boolean joins = folds && !in.isBlankAt(start) && !in.isBlankAt(in.at + column);
            text.append(joins && emptyLines == 0 ? " " : "\n".repeat(joins ? emptyLines : emptyLines + 1));
        }
    }

    /** Moves past the lines that hold no more than a block's indentation, and counts them. */
    private int skipEmptyLines(int column) {
        int count = 0;
        int end = in.afterSpaces(in.at);
        for (; isBreak(in.charAt(end)) && end - in.at <= column; end = in.afterSpaces(in.at)) {
            in.enterLine(in.afterBreak(end));
            count++;
        }
        return count;
    }
}
