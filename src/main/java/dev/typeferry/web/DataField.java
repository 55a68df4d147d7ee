package dev.typeferry.web;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Lifts the string {@code data} out of a JSON request in UTF-8, decoding and unescaping it in one pass. It is nearly all
 * of a request, and parsing it with the rest would copy its megabytes several times over. This is only a short cut: on
 * anything unusual it gives up, and leaves the verdict to the JSON parser.
 */
final class DataField {
    private static final byte[] KEY = "\"data\"".getBytes(StandardCharsets.UTF_8);
    private static final char REPLACEMENT = '\uFFFD';
    private static final int FAILED = -1;

    /** @param rest the request, with an empty string where the text was */
    record Lifted(String text, String rest) {}

    private final byte[] json;
    private final char[] text;
    private int length;

    private DataField(byte[] json, int start) {
        this.json = json;
        this.text = new char[json.length - start];
    }

    static Optional<Lifted> lift(byte[] json) {
        int start = findText(json);
        if (start == FAILED) {
            return Optional.empty();
        }
        DataField field = new DataField(json, start);
        int end = field.unescape(start);
        if (end == FAILED) {
            return Optional.empty();
        }
        String rest = utf8(json, 0, start) + utf8(json, end, json.length);
        return rest.indexOf(REPLACEMENT) >= 0
                ? Optional.empty()
                : Optional.of(new Lifted(new String(field.text, 0, field.length), rest));
    }

    /** The offset after the opening quote of the outermost object's {@code data}. */
    private static int findText(byte[] json) {
        int depth = 0;
        for (int at = 0; at < json.length; at++) {
            switch (json[at]) {
                case '{', '[' -> depth++;
                case '}', ']' -> depth--;
                case '/', 0 -> {
                    return FAILED;
                }
                case '"' -> {
                    int end = skipString(json, at);
                    int colon = skipBlanks(json, end);
                    if (depth == 1 && isAt(json, colon, ':') && Arrays.equals(json, at, end, KEY, 0, KEY.length)) {
                        int value = skipBlanks(json, colon + 1);
                        return isAt(json, value, '"') ? value + 1 : FAILED;
                    }
                    at = end - 1;
                }
                default -> {}
            }
        }
        return FAILED;
    }

    private static int skipString(byte[] json, int quote) {
        int at = quote + 1;
        while (at < json.length && json[at] != '"') {
            at += json[at] == '\\' ? 2 : 1;
        }
        return Math.min(at + 1, json.length);
    }

    private static int skipBlanks(byte[] json, int from) {
        int at = from;
        while (at < json.length && json[at] > 0 && json[at] <= ' ') {
            at++;
        }
        return at;
    }

    private static boolean isAt(byte[] json, int at, char expected) {
        return at < json.length && json[at] == expected;
    }

    /** Fills {@link #text}, and returns the offset of the closing quote. */
    private int unescape(int start) {
        int at = start;
        while (at != FAILED && at < json.length) {
            at = copyPlain(at);
            if (isAt(json, at, '"')) {
                return at;
            }
            at = isAt(json, at, '\\') ? copyEscape(at) : copyMultibyte(at);
        }
        return FAILED;
    }

    private int copyPlain(int from) {
        int shift = length - from;
        int at = from;
        for (; at < json.length; at++) {
            byte next = json[at];
            if (next < ' ' || next == '"' || next == '\\') {
                break;
            }
            text[at + shift] = (char) next;
        }
        length = at + shift;
        return at;
    }

    private int copyEscape(int backslash) {
        int letter = backslash + 1 < json.length ? json[backslash + 1] : FAILED;
        int unit = switch (letter) {
            case '"', '\\', '/' -> letter;
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> hex(backslash + 2);
            default -> FAILED;
        };
        if (unit < 0) {
            return FAILED;
        }
        text[length++] = (char) unit;
        return backslash + (letter == 'u' ? 6 : 2);
    }

    /** The value of four hexadecimal digits; negative if there are fewer. */
    private int hex(int from) {
        int unit = 0;
        for (int at = from; at < from + 4; at++) {
            unit = (unit << 4) | (at < json.length ? Character.digit(json[at], 16) : FAILED);
        }
        return unit;
    }

    private int copyMultibyte(int from) {
        int end = from;
        while (end < json.length && json[end] < 0) {
            end++;
        }
        String decoded = utf8(json, from, end);
        if (decoded.isEmpty() || decoded.indexOf(REPLACEMENT) >= 0) {
            return FAILED;
        }
        decoded.getChars(0, decoded.length(), text, length);
        length += decoded.length();
        return end;
    }

    private static String utf8(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
