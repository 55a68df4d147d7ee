package dev.typeferry.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Translates globs into patterns for paths with forward slashes. */
final class Glob {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Glob() {}

    /** The length of the folders before the first wildcard, with their last slash. */
    static int baseLength(String glob) {
        Matcher wildcard = WILDCARD.matcher(glob);
        return glob.lastIndexOf('/', wildcard.find() ? wildcard.start() : glob.length()) + 1;
    }

    /**
     * Knows {@code *}, {@code ?}, {@code [a-z]}, {@code {a,b}}, a backslash as the escape, and {@code **} for any
     * number of folders, none included. A malformed glob stands for itself.
     */
    static Pattern compile(String glob) {
        StringBuilder regex = new StringBuilder();
        int openBraces = 0;
        int at = 0;
        while (at < glob.length()) {
            int character = glob.codePointAt(at);
            int end = at + Character.charCount(character);
            boolean wholeSegment = glob.startsWith("**", at) && (at == 0 || "/{,".indexOf(glob.charAt(at - 1)) >= 0);
            if (wholeSegment && glob.startsWith("**/", at)) {
                regex.append("(?:.*/)?");
                end = at + 3;
            } else if (wholeSegment && at + 2 == glob.length()) {
                regex.append(".*");
                end = at + 2;
            } else if (character == '[' && glob.indexOf(']', at + 2) > 0) {
                end = glob.indexOf(']', at + 2) + 1;
                regex.append(characterClass(glob.substring(at + 1, end - 1)));
            } else if (character == '\\' && end < glob.length()) {
                regex.append(Pattern.quote(glob.substring(end, ++end)));
            } else {
                regex.append(single(character, openBraces > 0));
                openBraces = Math.max(0, openBraces + (character == '{' ? 1 : character == '}' ? -1 : 0));
            }
            at = end;
        }
        try {
            return Pattern.compile(regex.toString(), Pattern.DOTALL);
        } catch (PatternSyntaxException malformed) {
            return Pattern.compile(glob, Pattern.LITERAL);
        }
    }

    private static String single(int character, boolean inBraces) {
        if (inBraces && (character == ',' || character == '}')) {
            return character == ',' ? "|" : ")";
        }
        return switch (character) {
            case '*' -> "[^/]*";
            case '?' -> "[^/]";
            case '{' -> "(?:";
            default -> Pattern.quote(Character.toString(character));
        };
    }

    private static String characterClass(String members) {
        return "(?!/)[" + members.replaceAll("[\\\\\\[&]", "\\\\$0").replaceFirst("^!", "^") + "]";
    }
}
