package dev.typeferry.regex;

import java.util.Set;
import java.util.regex.PatternSyntaxException;

/**
 * A JavaScript regular expression, with the flag {@code u} and the lenient escapes of browsers.
 *
 * <p>It is not run by {@code java.util.regex}, which reads {@code $}, {@code \s} and {@code [^]} differently, overflows
 * the stack when a group such as {@code (\w|-)*} repeats a few thousand times, and cannot be stopped.
 */
public final class Regex {

    /** Is told what a match costs, and ends it by throwing. */
    public interface Meter {
        void step();

        /** Is called before the backtracking stack grows to this many entries. Each has cost a step already. */
        default void hold(int entries) {}
    }

    final Term whole;

    /** The code points at which the characters, ranges and Unicode properties that it names begin and end. */
    final Set<Integer> edges;

    private final Step start;
    private final int registers;

    Regex(Term whole, Set<Integer> edges, int registers) {
        this.whole = whole;
        this.edges = edges;
        this.start = whole.link(Step.MATCHED, false);
        this.registers = registers;
    }

    /**
     * Compiles a pattern whose groups nest at most {@code maxDepth} deep.
     *
     * @throws PatternSyntaxException if it is malformed or nests deeper
     */
    public static Regex compile(String pattern, int maxDepth) {
        return new RegexParser(UnicodeMode.rewrite(pattern), maxDepth).parse();
    }

    /** Whether it is a JavaScript regular expression, with the flag {@code u} or by the legacy grammar. */
    public static boolean isValid(String pattern) {
        try {
            UnicodeMode.rewrite(pattern);
            return true;
        } catch (PatternSyntaxException malformed) {
            return false;
        }
    }

    /**
     * A pattern of the same meaning that compiles with the flag {@code u}: {@code a\-b} gives {@code a-b}. One that
     * compiles already, or that is not {@linkplain #isValid valid}, is returned as it is.
     */
    public static String forUnicodeMode(String pattern) {
        try {
            return UnicodeMode.rewrite(pattern);
        } catch (PatternSyntaxException malformed) {
            return pattern;
        }
    }

    /** Whether it matches anywhere in the text. */
    public boolean isFoundIn(String text, Meter meter) {
        Backtracker matcher = new Backtracker(text, registers, meter);
        int at = 0;
        while (!matcher.matchesAt(start, at)) {
            if (at == text.length()) {
                return false;
            }
            at = text.offsetByCodePoints(at, 1);
        }
        return true;
    }
}
