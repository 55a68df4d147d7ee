package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;

/** Writes the source's texts and values as Python's, so that none of them can become code. */
final class PythonLiterals {
    /** Beyond this, a whole number is not spelled out in digits. */
    private static final double LARGEST_PLAIN = 1e21;

    private PythonLiterals() {}

    static Expression of(JsonValue value) {
        if (value instanceof JsonArray list) {
            return Expression.list(list.items().stream().map(PythonLiterals::of));
        } else if (value instanceof JsonObject object) {
            return Expression.dict(object.members().stream()
                    .map(member -> of(member.value()).after(string(member.key()) + ": ")));
        } else if (value instanceof JsonNumber number) {
            boolean plain = number.isInteger() && Math.abs(Double.parseDouble(number.text())) < LARGEST_PLAIN;
            return text(plain ? number.value().stripTrailingZeros().toPlainString() : number.text());
        }
        return value instanceof JsonString own
                ? text(string(own.value()))
                : text(value instanceof JsonNull ? "None" : Words.capitalize(value.toString()));
    }

    /** A finite number as an {@code int}, rounded if it has a fraction. */
    static Expression whole(JsonNumber number, RoundingMode rounding) {
        BigDecimal value = number.value();
        if (Math.abs(value.doubleValue()) >= LARGEST_PLAIN && value.scale() != 0) {
            return text("int(" + number.text() + ")");
        }
        // Rescaling 1e-999999999 would not end, and 0.5 is rounded as it is.
        BigDecimal tame =
                value.abs().compareTo(BigDecimal.ONE) < 0 ? BigDecimal.valueOf(5L * value.signum(), 1) : value;
        return text(tame.setScale(0, rounding).toPlainString());
    }

    /** Whether {@code Literal} and an enum can hold a value. */
    static boolean fitsLiteral(JsonValue value) {
        return value instanceof JsonNumber number
                ? number.isInteger() && Math.abs(Double.parseDouble(number.text())) < Long.MAX_VALUE
                : value instanceof JsonString own && isUnicode(own.value());
    }

    /** False for half a surrogate pair, which Pydantic cannot take in a schema. */
    static boolean isUnicode(String text) {
        return text.codePoints().noneMatch(character -> Character.getType(character) == Character.SURROGATE);
    }

    static String string(String text) {
        String quote = text.contains("\"") && !text.contains("'") ? "'" : "\"";
        String escaped = text.replace("\\", "\\\\")
                .replace(quote, "\\" + quote)
                .replace("\n", "\\n")
                .replace("\t", "\\t");
        return quote + visible(escaped) + quote;
    }

    /** A text with an escape for each character that cannot be seen. */
    static String visible(String text) {
        if (text.codePoints().allMatch(PythonLiterals::isVisible)) {
            return text;
        }
        return text.codePoints()
                .mapToObj(character -> isVisible(character) ? Character.toString(character) : escape(character))
                .collect(Collectors.joining());
    }

    static boolean isVisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    /** The escape that strings and both engines of patterns share. */
    static String escape(int character) {
        return (character > 0xFFFF ? "\\U%08x" : "\\u%04x").formatted(character);
    }
}
