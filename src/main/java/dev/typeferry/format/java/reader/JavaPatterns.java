package dev.typeferry.format.java.reader;

import dev.typeferry.model.Patterns;
import dev.typeferry.regex.Regex;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites a pattern of {@code @Pattern}, which must match the whole text, as one of JavaScript, which may match a part. */
final class JavaPatterns {
    /** The usual way to say in Java that a pattern may match anywhere. */
    private static final Pattern ANYWHERE = Pattern.compile("\\(\\?s:\\.\\*\\)\\(\\?:((?s:.*))\\)\\(\\?s:\\.\\*\\)");

    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:Q(?s:(.*?))(?:\\\\E|\\z)|[pP]\\{[^{}]{0,60}+}|x\\{\\p{XDigit}{1,6}+}|(?s:.))");

    /** The contents of a class for each escape that Java reads as ASCII alone. */
    private static final Map<String, String> CLASSES = Map.of(
            "\\s", " \\t-\\r",
            "\\p{Space}", " \\t-\\r",
            "\\p{Blank}", " \\t",
            "\\p{Alpha}", "A-Za-z",
            "\\p{Alnum}", "A-Za-z0-9",
            "\\p{Lower}", "a-z",
            "\\p{Upper}", "A-Z",
            "\\p{Digit}", "0-9",
            "\\p{XDigit}", "0-9A-Fa-f",
            "\\p{Punct}", "!-/:-@\\[-`{-~");

    private final String java;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int openGroups;
    private boolean inClass;
    private boolean hasAlternatives;

    private JavaPatterns(String java) {
        this.java = java;
    }

    /** Null if it uses what JavaScript lacks, such as flags, possessive quantifiers or nested classes. */
    static @Nullable String toJavaScript(String pattern) {
        Matcher anywhere = ANYWHERE.matcher(pattern);
        String inner = anywhere.matches() ? new JavaPatterns(anywhere.group(1)).translate(false) : null;
        return inner != null ? inner : new JavaPatterns(pattern).translate(true);
    }

    private @Nullable String translate(boolean whole) {
        Matcher escape = ESCAPE.matcher(java);
        while (at < java.length()) {
            boolean escaped =
                    java.charAt(at) == '\\' && escape.region(at, java.length()).lookingAt();
            if (!(escaped ? escape(escape) : character(java.charAt(at)))) {
                return null;
            }
            at = escaped ? escape.end() : at + 1;
        }
        String pattern = out.toString();
        if (!Regex.isValid(pattern)) {
            return null;
        } else if (whole && hasAlternatives) {
            pattern = "^(?:" + pattern + ")$";
        } else if (whole) {
            boolean ends = pattern.endsWith("$") && !pattern.endsWith("\\$");
            pattern = (pattern.startsWith("^") ? "" : "^") + pattern + (ends ? "" : "$");
        }
        return Regex.forUnicodeMode(pattern);
    }

    private boolean character(char next) {
        out.append(next);
        if (inClass) {
            inClass = next != ']';
            return next != '[' && !java.startsWith("&&", at);
        }
        inClass = next == '[';
        openGroups += next == '(' ? 1 : next == ')' ? -1 : 0;
        hasAlternatives |= next == '|' && openGroups == 0;
        boolean flags = java.startsWith("(?", at) && at + 2 < java.length() && ":=!<".indexOf(java.charAt(at + 2)) < 0;
        return !flags && !java.startsWith("[]", at) && !java.startsWith("[^]", at);
    }

    private boolean escape(Matcher match) {
        String escape = match.group();
        char letter = escape.charAt(1);
        String contents = CLASSES.get(escape);
        if (letter == 'Q') {
            out.append(Patterns.quote(match.group(1)).replace("-", "\\-"));
        } else if (contents != null) {
            out.append(inClass ? contents : "[" + contents + "]");
        } else if (letter == 'S' && inClass) {
            out.append("\\x00-\\x08\\x0E-\\x1F!-\\u{10FFFF}");
        } else if (letter == 'S') {
            out.append("[^ \\t-\\r]");
        } else if (letter == 'A' || letter == 'z') {
            out.append(letter == 'A' ? '^' : '$');
        } else if (escape.startsWith("\\x{")) {
            out.append("\\u").append(escape.substring(2));
        } else if (letter == 'p' || letter == 'P') {
            out.append(escape);
            // Only the general categories, such as L and Lu, are spelled alike.
            return escape.matches("..\\{(?:[A-Z][a-z]?|(?:sc|Script)=\\w+)}");
        } else {
            out.append(escape);
            return letter > 'z' || !Character.isLetterOrDigit(letter) || "dDwWbBtnrfxuk123456789".indexOf(letter) >= 0;
        }
        return true;
    }
}
