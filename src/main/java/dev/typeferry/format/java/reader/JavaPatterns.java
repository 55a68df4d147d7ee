package dev.typeferry.format.java.reader;

import dev.typeferry.model.Patterns;
import dev.typeferry.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites a pattern of {@code @Pattern}, which must match the whole text, as one of JavaScript, which may match a part. */
public final class JavaPatterns {
    private static final String ANYTHING = "[\\s\\S]*";

    /** Java's spellings of what JavaScript has a shorter one for. */
    private static final Map<String, String> IDIOMS = Map.of(
            "(?s:.*)", ANYTHING,
            "[\\s\\S]", "[\\s\\S]",
            "[\\s\\p{Z}\\x{FEFF}]", "\\s",
            "[^\\s\\p{Z}\\x{FEFF}]", "\\S");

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
    private final List<String> alternatives = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int openGroups;
    private boolean inClass;

    private JavaPatterns(String java) {
        this.java = java;
    }

    /** Null if it uses what JavaScript lacks, such as flags, possessive quantifiers or nested classes. */
    public static @Nullable String toJavaScript(String pattern) {
        return new JavaPatterns(pattern).translate();
    }

    private @Nullable String translate() {
        Matcher escape = ESCAPE.matcher(java);
        while (at < java.length()) {
            if (inClass || !idiom()) {
                boolean escaped = java.charAt(at) == '\\'
                        && escape.region(at, java.length()).lookingAt();
                if (!(escaped ? escape(escape) : character(java.charAt(at)))) {
                    return null;
                }
                at = escaped ? escape.end() : at + 1;
            }
        }
        alternatives.add(out.toString());
        String joined = String.join("|", alternatives);
        if (!Regex.isValid(joined)) {
            return null;
        }
        return Regex.forUnicodeMode(
                alternatives.size() > 1 && !joined.contains(ANYTHING)
                        ? "^(?:" + joined + ")$"
                        : alternatives.stream().map(JavaPatterns::anchored).collect(Collectors.joining("|")));
    }

    /** An end at which anything may stand needs neither that nor an anchor. */
    private static String anchored(String alternative) {
        boolean openStart = alternative.startsWith(ANYTHING) && !alternative.startsWith(ANYTHING + "?");
        String pattern = openStart
                ? alternative.substring(ANYTHING.length())
                : alternative.startsWith("^") ? alternative : "^" + alternative;
        if (pattern.endsWith(ANYTHING)) {
            return pattern.substring(0, pattern.length() - ANYTHING.length());
        }
        return pattern.endsWith("$") && !pattern.endsWith("\\$") ? pattern : pattern + "$";
    }

    private boolean idiom() {
        for (Map.Entry<String, String> idiom : IDIOMS.entrySet()) {
            if (java.startsWith(idiom.getKey(), at)) {
                out.append(idiom.getValue());
                at += idiom.getKey().length();
                return true;
            }
        }
        return false;
    }

    private boolean character(char next) {
        out.append(next);
        if (inClass) {
            inClass = next != ']';
            return next != '[' && !java.startsWith("&&", at);
        } else if (next == '|' && openGroups == 0) {
            alternatives.add(out.substring(0, out.length() - 1));
            out.setLength(0);
        }
        inClass = next == '[';
        openGroups += next == '(' ? 1 : next == ')' ? -1 : 0;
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
