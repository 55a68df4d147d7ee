package dev.typeferry.diff;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The sentence of a change, which says what holds in the new document.
 *
 * @param facts what tells it from other changes of its code at its place. They go into its id, so they must stay as they are
 * @param sentence is given a name for the old document
 */
record Wording(String facts, UnaryOperator<String> sentence) {
    private static final int LONGEST = 80;
    private static final String OTHER_VALUES = "other values";

    /** Such as {@code Order.lines[*].count} or {@code Query.books(first:)}. */
    static String subject(String type, List<String> path, @Nullable String argument) {
        String steps = path.stream()
                .map(step -> step.equals(PairPlace.ANY) || step.matches("\\d+") ? "[" + step + "]" : "." + step)
                .collect(Collectors.joining());
        String rest = steps + (argument == null ? "" : "(" + argument + ":)");
        return type.contains(" ") && !rest.isEmpty() ? type + ": " + rest.replaceFirst("^\\.", "") : type + rest;
    }

    /** For values that only one side accepts. */
    static Wording accepted(Side side, String what) {
        return new Wording(
                what,
                old -> side == Side.OLD
                        ? "does not accept " + shortened(what, 0) + ", which " + old + " allows"
                        : "may be " + shortened(what, 0) + ", which " + old + " does not allow");
    }

    /** For values that have nothing in common that the walk can name, but maybe the keyword that refuses them. */
    static Wording otherValues(Side side, @Nullable String keyword) {
        String by = keyword == null ? "" : ", by the keyword " + keyword;
        return new Wording(
                OTHER_VALUES + " " + side.id() + by,
                old -> side == Side.OLD
                        ? "refuses values that " + old + " accepts" + by
                        : "accepts values that " + old + " refuses" + by);
    }

    /** Whether the validator should add why the example is refused. */
    boolean lacksCause() {
        return facts.startsWith(OTHER_VALUES);
    }

    /** For a member, a type or an operation that only one side has. */
    static Wording declared(Side side, String name) {
        return new Wording(
                name,
                old -> side == Side.OLD
                        ? "is missing, but " + old + " has it"
                        : "is declared, but " + old + " does not have it");
    }

    static Wording required(Side side) {
        return new Wording(
                "",
                old -> side == Side.OLD
                        ? "may be absent, but " + old + " requires it"
                        : "is required, but " + old + " does not require it");
    }

    /** For a source of tokens that only one side has. */
    static Wording tokensFrom(Side side, String issuer) {
        String tokens = "tokens from " + shortened(issuer, 0);
        return new Wording(
                side.id() + " " + issuer,
                old -> side == Side.OLD
                        ? "does not take " + tokens + ", as " + old + " does"
                        : "takes " + tokens + ", which " + old + " does not");
    }

    static Wording deprecated() {
        return new Wording("", old -> "is deprecated, which it is not in " + old);
    }

    /** Such as {@code has maxLength 8, where the old version has maxLength 12}. */
    static Wording instead(String verb, Both<String> what) {
        return instead(new Both<>("has", verb), what);
    }

    static Wording instead(Both<String> verbs, Both<String> what) {
        int difference =
                Math.max(Arrays.mismatch(what.old().toCharArray(), what.next().toCharArray()), 0);
        Both<String> told = what.map(text -> shortened(text, difference));
        return new Wording(
                what.old() + " to " + what.next(),
                old -> verbs.next() + " " + told.next() + ", where " + old + " " + verbs.old() + " " + told.old());
    }

    Wording followedBy(String remark) {
        return new Wording(facts, old -> sentence.apply(old) + remark);
    }

    /** A long text keeps its beginning, and what follows the place that matters. */
    private static String shortened(String text, int place) {
        if (text.length() <= LONGEST) {
            return text;
        }
        int from = Math.min(place, text.length()) - LONGEST / 8;
        return from <= LONGEST / 4
                ? part(text, 0, LONGEST)
                : part(text, 0, LONGEST / 4) + part(text, from, from + LONGEST / 2);
    }

    /** With an ellipsis if more follows, and without half of a surrogate pair at either end. */
    private static String part(String text, int from, int to) {
        String part = text.substring(from, Math.min(to, text.length())).replaceAll("\\p{Cs}", "");
        return to < text.length() ? part + "…" : part;
    }
}
