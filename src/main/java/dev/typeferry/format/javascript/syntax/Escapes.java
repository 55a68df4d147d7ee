package dev.typeferry.format.javascript.syntax;

/** Decodes JavaScript's backslash escapes. */
final class Escapes {
    private static final String LETTERS = "bfnrtv0";
    private static final String MEANINGS = "\b\f\n\r\t\013\0";
    private static final int LONGEST_CODE_POINT = 8;

    private Escapes() {}

    /**
     * Appends what the escape at an offset stands for, and returns the offset after it. A malformed one stands for
     * its letter, since tagged templates may hold those.
     */
    static int decode(String text, int backslash, StringBuilder out) {
        int after = backslash + 2;
        if (after > text.length()) {
            return text.length();
        }
        char letter = text.charAt(backslash + 1);
        if (Scanner.isLineBreak(letter)) {
            return letter == '\r' && text.startsWith("\n", after) ? after + 1 : after;
        }
        if (letter == 'u' && text.startsWith("{", after)) {
            int closing = after + 1;
            while (closing <= after + LONGEST_CODE_POINT && !text.startsWith("}", closing)) {
                closing++;
            }
            if (appendHex(text, after + 1, closing, out)) {
                return closing + 1;
            }
        } else if (letter == 'u' || letter == 'x') {
            int end = after + (letter == 'u' ? 4 : 2);
            if (appendHex(text, after, end, out)) {
                return end;
            }
        }
        int known = LETTERS.indexOf(letter);
        out.append(known < 0 ? letter : MEANINGS.charAt(known));
        return after;
    }

    private static boolean appendHex(String text, int start, int end, StringBuilder out) {
        if (end >= text.length() || start == end) {
            return false;
        }
        int codePoint = 0;
        for (int at = start; at < end; at++) {
            int digit = Character.digit(text.charAt(at), 16);
            codePoint = codePoint * 16 + digit;
            if (digit < 0 || codePoint > Character.MAX_CODE_POINT) {
                return false;
            }
        }
        out.appendCodePoint(codePoint);
        return true;
    }
}
