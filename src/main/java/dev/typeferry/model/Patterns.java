package dev.typeferry.model;

import dev.typeferry.regex.Regex;
import java.util.regex.Pattern;

/** Questions about the JavaScript regular expressions that constraints hold. */
public final class Patterns {
    private static final Pattern EVERY_NAME = Pattern.compile("\\^?(?:\\.\\*\\$?)?");

    private Patterns() {}

    /** Whether it is a JavaScript regular expression. */
    public static boolean isWellFormed(String pattern) {
        return Regex.isValid(pattern);
    }

    /** Whether a pattern is one of the usual ways to write "any name". */
    public static boolean matchesEveryName(String pattern) {
        return EVERY_NAME.matcher(pattern).matches();
    }

    /** A pattern that matches a text literally. */
    public static String quote(String text) {
        return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
    }
}
