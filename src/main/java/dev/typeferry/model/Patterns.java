package dev.typeferry.model;

import java.util.regex.Pattern;

/** Questions about the JavaScript regular expressions that constraints hold. */
public final class Patterns {
    private static final Pattern EVERY_NAME = Pattern.compile("\\^?(?:\\.\\*\\$?)?");

    private Patterns() {}

    /** Whether a pattern is one of the usual ways to write "any name". */
    public static boolean meansEveryName(String pattern) {
        return EVERY_NAME.matcher(pattern).matches();
    }

    /** Whether it also does what it means. Anchored at both ends, the dot stops at a line break. */
    public static boolean matchesEveryName(String pattern) {
        return meansEveryName(pattern) && !pattern.equals("^.*$");
    }

    /** A pattern that matches a text literally. */
    public static String quote(String text) {
        return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
    }
}
