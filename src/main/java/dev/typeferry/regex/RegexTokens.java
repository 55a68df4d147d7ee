package dev.typeferry.regex;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts a valid JavaScript pattern into the pieces that another dialect may spell differently. */
public final class RegexTokens {
    private static final String CHARACTER = "\\\\(?:[pPu]\\{[^}]*+}|c[A-Za-z]|x\\p{XDigit}{2}|u\\p{XDigit}{4})|\\\\?.";
    private static final String CLASS = "\\[(?:\\\\.|[^\\\\\\]])*+]";
    private static final String NAMED_GROUP = "\\(\\?<(?![=!])[^>]++>";

    private static final Pattern TOKEN =
            Pattern.compile(String.join("|", CLASS, NAMED_GROUP, CHARACTER), Pattern.DOTALL);
    private static final Pattern MEMBER = Pattern.compile(CHARACTER, Pattern.DOTALL);

    private RegexTokens() {}

    /**
     * Each whole class, opening of a named group, escape and other character, as {@link Regex#forUnicodeMode} spells
     * them: {@code (?<n>[a-z]\d+)} gives {@code (?<n>}, {@code [a-z]}, {@code \d}, {@code +} and {@code )}.
     */
    public static List<String> of(String pattern) {
        return split(Regex.forUnicodeMode(pattern), TOKEN);
    }

    /** What stands between the brackets of a class: {@code [^a-z\d]} gives {@code a}, {@code -}, {@code z} and {@code \d}. */
    public static List<String> membersOf(String characterClass) {
        return split(characterClass.substring(openingOf(characterClass).length(), characterClass.length() - 1), MEMBER);
    }

    public static String openingOf(String characterClass) {
        return characterClass.startsWith("[^") ? "[^" : "[";
    }

    public static boolean isClass(String token) {
        return token.startsWith("[");
    }

    public static boolean opensNamedGroup(String token) {
        return token.startsWith("(?<");
    }

    public static boolean beginsBackreference(String token) {
        return token.length() == 2 && token.charAt(0) == '\\' && "123456789k".indexOf(token.charAt(1)) >= 0;
    }

    private static List<String> split(String text, Pattern piece) {
        return piece.matcher(text).results().map(MatchResult::group).toList();
    }
}
