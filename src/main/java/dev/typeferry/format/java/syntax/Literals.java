package dev.typeferry.format.java.syntax;

import java.util.Locale;
import java.util.regex.Pattern;

/** The values of literals. A malformed one throws {@link IllegalArgumentException}. */
final class Literals {
    private static final Pattern WHOLE = Pattern.compile("(?:0x[0-9a-f]++|0b[01]++|[0-9]++)l?");

    private Literals() {}

    /** An {@code Integer}, a {@code Long} or a {@code Double}. A float has the value that its digits spell. */
    static Number number(String token) {
        String text = token.replace("_", "").toLowerCase(Locale.ROOT);
        if (!WHOLE.matcher(text).matches()) {
            return Double.valueOf(text);
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
        String digits = text.substring(radix == 16 || radix == 2 ? 2 : 0);
        if (digits.endsWith("l")) {
            return Long.parseUnsignedLong(digits.substring(0, digits.length() - 1), radix);
        }
        return Integer.parseUnsignedInt(digits, radix);
    }

    static String string(String token) {
        if (!token.startsWith("\"\"\"")) {
            return token.substring(1, token.length() - 1).translateEscapes();
        }
        String block =
                token.substring(3, token.length() - 3).replace("\r\n", "\n").replace('\r', '\n');
        return block.substring(block.indexOf('\n') + 1).stripIndent().translateEscapes();
    }

    static Character character(String token) {
        String text = string(token);
        if (text.length() != 1) {
            throw new IllegalArgumentException("Not one character");
        }
        return text.charAt(0);
    }
}
