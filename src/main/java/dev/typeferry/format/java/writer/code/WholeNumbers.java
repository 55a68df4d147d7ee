package dev.typeferry.format.java.writer.code;

import dev.typeferry.tree.JsonNumber;

/** Tells which of Java's whole numbers can hold a JSON number. */
public final class WholeNumbers {
    private WholeNumbers() {}

    public static boolean isInt(JsonNumber number) {
        return isWholeBetween(number, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static boolean isLong(JsonNumber number) {
        return isWholeBetween(number, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static boolean isWholeBetween(JsonNumber number, long least, long most) {
        return number.compareTo(JsonNumber.of(least)) >= 0
                && number.compareTo(JsonNumber.of(most)) <= 0
                && number.isInteger();
    }
}
