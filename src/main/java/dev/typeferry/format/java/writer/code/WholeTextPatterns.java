package dev.typeferry.format.java.writer.code;

import dev.typeferry.regex.Regex;
import dev.typeferry.regex.RegexTokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Translates a JavaScript pattern, which may match anywhere, for {@code @Pattern}, which must match the whole text. */
public final class WholeTextPatterns {
    /** Java takes the square of its length to compile a run of plain characters. */
    private static final int LONGEST = 10_000;

    private static final String ANYTHING = "(?s:.*)";
    private static final String SPACES = "\\s\\p{Z}\\x{FEFF}";
    private static final Pattern CATEGORY = Pattern.compile("(?:(?:gc|General_Category)=)?([A-Z][a-z]?)");

    private WholeTextPatterns() {}

    /** Empty where Java has no pattern of the same meaning. */
    public static Optional<String> translate(String javaScript) {
        if (javaScript.length() > LONGEST || !Regex.isValid(javaScript)) {
            return Optional.empty();
        }
        List<String> alternatives = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        int depth = 0;
        for (String token : RegexTokens.of(javaScript)) {
            if (RegexTokens.beginsBackreference(token)) {
                // One to a group that took no part matches in JavaScript, and fails in Java.
                return Optional.empty();
            } else if (token.equals("|") && depth == 0) {
                alternatives.add(anchored(tokens));
                tokens.clear();
            } else {
                depth += token.startsWith("(") ? 1 : token.equals(")") ? -1 : 0;
                tokens.add(RegexTokens.isClass(token) ? characterClass(token) : outsideClass(token));
            }
        }
        alternatives.add(anchored(tokens));
        return Optional.of(String.join("|", alternatives)).filter(WholeTextPatterns::compiles);
    }

    private static String anchored(List<String> tokens) {
        boolean start = !tokens.isEmpty() && tokens.get(0).equals("^");
        boolean end = !tokens.isEmpty() && tokens.get(tokens.size() - 1).equals("\\z");
        return (start ? "" : ANYTHING)
                + String.join("", tokens.subList(start ? 1 : 0, tokens.size() - (end ? 1 : 0)))
                + (end ? "" : ANYTHING);
    }

    private static String outsideClass(String token) {
        return switch (token) {
            case "$" -> "\\z";
            case "\\s" -> "[" + SPACES + "]";
            case "\\b" -> "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
            case "\\B" -> "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))";
            default -> RegexTokens.opensNamedGroup(token) ? "(" : anywhere(token);
        };
    }

    private static String characterClass(String token) {
        return switch (token) {
            case "[]" -> "(?!)";
            case "[^]", "[\\s\\S]" -> "[\\s\\S]";
            default ->
                RegexTokens.membersOf(token).stream()
                        .map(WholeTextPatterns::insideClass)
                        .collect(Collectors.joining("", RegexTokens.openingOf(token), "]"));
        };
    }

    private static String insideClass(String token) {
        return switch (token) {
            case "[", "&" -> "\\" + token;
            case "\\s" -> SPACES;
            case "\\b" -> "\\x08";
            default -> anywhere(token);
        };
    }

    private static String anywhere(String token) {
        if (token.startsWith("\\u{")) {
            return "\\x" + token.substring(2);
        } else if (token.startsWith("\\p{") || token.startsWith("\\P{")) {
            return token.substring(0, 3) + property(token.substring(3, token.length() - 1)) + "}";
        } else if (token.startsWith("\\c")) {
            return token.substring(0, 2) + Character.toUpperCase(token.charAt(2));
        }
        return switch (token) {
            case "\\S" -> "[^" + SPACES + "]";
            case "\\v" -> "\\x0B";
            case "\\0" -> "\\x00";
            case "\\/" -> "/";
            default -> token;
        };
    }

    /** {@code Letter} gives {@code IsLetter}. A name that Java lacks does not compile. */
    private static String property(String name) {
        Matcher category = CATEGORY.matcher(name);
        if (category.matches()) {
            return category.group(1);
        }
        return name.contains("=") || name.equals("ASCII") ? name : "Is" + name;
    }

    private static boolean compiles(String pattern) {
        try {
            return Pattern.compile(pattern).pattern().length() <= 2 * LONGEST;
        } catch (PatternSyntaxException unsupported) {
            return false;
        }
    }
}
