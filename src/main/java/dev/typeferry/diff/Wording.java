package dev.typeferry.diff;

import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sentences of changes. Each says what holds in the new document, and is given a name for the old one. */
final class Wording {
    private static final int LONGEST_VALUE = 80;

    private Wording() {}

    /** Such as {@code Order.lines[*].count} or {@code Query.books(first:)}. */
    static String subject(String type, List<String> path, @Nullable String argument) {
        String steps = path.stream()
                .map(step -> step.equals(PairPlace.ANY) || step.matches("\\d+") ? "[" + step + "]" : "." + step)
                .collect(Collectors.joining());
        String rest = steps + (argument == null ? "" : "(" + argument + ":)");
        return type.contains(" ") && !rest.isEmpty() ? type + ": " + rest.replaceFirst("^\\.", "") : type + rest;
    }

    /** For values that only one side accepts. */
    static UnaryOperator<String> accepted(Side side, String what) {
        return old -> side == Side.OLD
                ? "does not accept " + what + ", which " + old + " allows"
                : "may be " + what + ", which " + old + " does not allow";
    }

    static UnaryOperator<String> otherValues(Side side) {
        return old -> side == Side.OLD
                ? "refuses some values that " + old + " accepts"
                : "accepts some values that " + old + " refuses";
    }

    /** For a member, a type or an operation that only one side has. */
    static UnaryOperator<String> declared(Side side) {
        return old -> side == Side.OLD
                ? "is missing, but " + old + " has it"
                : "is declared, but " + old + " does not have it";
    }

    static UnaryOperator<String> required(Side side) {
        return old -> side == Side.OLD
                ? "may be absent, but " + old + " requires it"
                : "is required, but " + old + " does not require it";
    }

    /** Such as {@code has maxLength 8, where the old version has maxLength 12}. */
    static UnaryOperator<String> instead(String verb, Both<String> what) {
        return old -> verb + " " + what.next() + ", where " + old + " has " + what.old();
    }

    static String value(JsonValue value) {
        String text = value.toString();
        return text.length() <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE / 2)) + "…";
    }
}
