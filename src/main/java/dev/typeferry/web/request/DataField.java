package dev.typeferry.web.request;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Extracts the string {@code data} from a JSON request in UTF-8, decoding and unescaping it in one pass. It is nearly all
 * of a request, and parsing it with the rest would copy its megabytes several times over. This is only a short cut: on
 * anything unusual it gives up, and leaves the verdict to the JSON parser.
 */
final class DataField {
    private static final byte[] KEY = "\"data\"".getBytes(StandardCharsets.UTF_8);
    private static final char REPLACEMENT = '\uFFFD';
    private static final int FAILED = -1;

    /** @param rest the request, with an empty string where the text was */
    record Extracted(String text, String rest) {}

    private DataField() {}

    static Optional<Extracted> extract(byte[] json) {
        int start = findText(json);
        if (start == FAILED) {
            return Optional.empty();
        }
        Unescaper text = new Unescaper(json);
        int end = text.read(start);
        if (end == Unescaper.FAILED) {
            return Optional.empty();
        }
        String rest = utf8(json, 0, start) + utf8(json, end, json.length);
        return rest.indexOf(REPLACEMENT) >= 0 ? Optional.empty() : Optional.of(new Extracted(text.text(), rest));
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

    private static String utf8(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
