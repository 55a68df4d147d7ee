package dev.typeferry.format.java.writer.code;

import dev.typeferry.tree.JsonEscapes;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Locale;

/** Java's literals. */
public final class JavaLiterals {
    private JavaLiterals() {}

    /** A text, or a whole number. */
    public static String of(JsonValue value) {
        return value instanceof JsonString text ? string(text.value()) : whole((JsonNumber) value);
    }

    public static String string(String text) {
        StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            char letter = next == '/' ? JsonEscapes.NONE : JsonEscapes.letterOf(next);
            if (letter != JsonEscapes.NONE) {
                // These include the line breaks, which javac would take literally even as Unicode escapes.
                literal.append('\\').append(letter);
            } else if ((next >= ' ' && next <= '~') || Character.isLetterOrDigit(next)) {
                literal.append(next);
            } else {
                literal.append(String.format(Locale.ROOT, "\\u%04x", (int) next));
            }
        }
        return literal.append('"').toString();
    }

    /** A whole number within the range of {@code long}. */
    public static String whole(JsonNumber number) {
        long value = number.value().longValueExact();
        return value == (int) value ? Long.toString(value) : value + "L";
    }
}
