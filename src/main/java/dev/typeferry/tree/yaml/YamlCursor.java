package dev.typeferry.tree.yaml;

/** A place in a YAML text, for {@link CommonYaml}. It knows about lines, spaces and comments. */
final class YamlCursor {
    static final char END = '\0';

    /** Ends the short cut. It says nothing, since the text may well be valid. */
    static final class Uncommon extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Uncommon() {
            super(null, null, false, false);
        }
    }

    final String text;
    int at;

    private int lineStart;
    private int firstTokenOfLine;

    YamlCursor(String text) {
        this.text = text;
        requireOrdinaryCharacters();
    }

    static void require(boolean common) {
        if (!common) {
            throw new Uncommon();
        }
    }

    private void requireOrdinaryCharacters() {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ') {
                require(next == '\n' || next == '\t' || (next == '\r' && charAt(i + 1) == '\n'));
            } else if (next > '~') {
                int character = text.codePointAt(i);
                require(YamlScalars.isPrintable(character));
                i += Character.charCount(character) - 1;
            }
        }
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

    /** Whether a space, a tab or the end of a line or of the text stands at an offset. */
    boolean isBlankAt(int offset) {
        return charAt(offset) <= ' ';
    }

    /** The column of the current token, which at the end of the text is less than any other. */
    int column() {
        return at < text.length() ? at - lineStart : -1;
    }

    /** Whether the current token is the first of its line, or the text has ended. */
    boolean startsLine() {
        return at == firstTokenOfLine || at == text.length();
    }

    int afterSpaces(int offset) {
        int end = offset;
        while (charAt(end) == ' ') {
            end++;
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
        return offset + (text.charAt(offset) == '\r' ? 2 : 1);
    }

    /** Moves to the start of a line. */
    void enterLine(int start) {
        at = start;
        lineStart = start;
    }

    /** Moves past spaces, comments and line breaks, to the next token. */
    void skip() {
        boolean newLine = at == lineStart;
        for (at = afterSpaces(at); peek() == '#' || isBreak(peek()); at = afterSpaces(at)) {
            if (peek() == '#') {
                require(at == 0 || isBlankAt(at - 1));
                at = endOfLine(at);
            } else {
                enterLine(afterBreak(at));
                newLine = true;
            }
        }
        firstTokenOfLine = newLine ? at : firstTokenOfLine;
    }

    /** Whether the current token is, or begins like, the marker of a document's start or end. */
    boolean isAtMarker() {
        return at == lineStart && (text.startsWith("---", at) || text.startsWith("...", at));
    }
}
