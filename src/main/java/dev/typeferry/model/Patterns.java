package dev.typeferry.model;

import java.util.regex.Pattern;

/** What can be told about a JavaScript regular expression without an engine for that dialect. */
public final class Patterns {
    private static final Pattern EVERY_NAME = Pattern.compile("\\^?(?:\\.\\*\\$?)?");

    private Patterns() {}

    /** Whether its groups and classes are closed, and each quantifier has something to repeat. */
    public static boolean isWellFormed(String pattern) {
        int openGroups = 0;
        boolean inClass = false;
        char previous = '|';
        for (int at = 0; at < pattern.length(); at++) {
            char next = pattern.charAt(at);
            if (next == '\\') {
                if (++at == pattern.length()) {
                    return false;
                }
            } else if (inClass) {
                inClass = next != ']';
            } else if (next == '[') {
                inClass = true;
            } else if (next == '(') {
                openGroups++;
            } else if ((next == ')' && --openGroups < 0) || !mayFollow(previous, next, pattern, at)) {
                return false;
            }
            previous = next;
        }
        return openGroups == 0 && !inClass;
    }

    private static boolean mayFollow(char previous, char next, String pattern, int at) {
        if (next == '?' && previous == '(') {
            return at + 1 < pattern.length() && ":=!<".indexOf(pattern.charAt(at + 1)) >= 0;
        }
        if (next == '?') {
            return previous != '|' && previous != '^';
        }
        return (next != '*' && next != '+') || "|(^*+?".indexOf(previous) < 0;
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
