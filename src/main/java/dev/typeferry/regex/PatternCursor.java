package dev.typeferry.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A place in a pattern that is read from left to right. */
abstract class PatternCursor {
    private static final Pattern NOTHING = Pattern.compile("");

    final String pattern;

    /** What was last seen or skipped by an expression. */
    final Matcher token;

    int at;

    PatternCursor(String pattern) {
        this.pattern = pattern;
        this.token = NOTHING.matcher(pattern);
    }

    boolean isAtEnd() {
        return at == pattern.length();
    }

    int next() {
        if (isAtEnd()) {
            throw malformed("it ends too early");
        }
        int character = pattern.codePointAt(at);
        at += Character.charCount(character);
        return character;
    }

    boolean skip(String expected) {
        boolean found = pattern.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    boolean skip(Pattern expected) {
        boolean found = sees(expected);
        at = found ? token.end() : at;
        return found;
    }

    boolean sees(Pattern expected) {
        return token.usePattern(expected).region(at, pattern.length()).lookingAt();
    }

    PatternSyntaxException malformed(String reason) {
        return new PatternSyntaxException(reason, pattern, at);
    }
}
