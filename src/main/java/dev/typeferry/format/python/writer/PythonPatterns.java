package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.regex.Regex;
import dev.typeferry.regex.RegexTokens;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Translates JavaScript's patterns. Pydantic runs a text on Rust's engine, which takes linear time but has no
 * lookarounds, and a compiled pattern on Python's, which has no Unicode properties.
 */
final class PythonPatterns {
    /** Rust's engine writes repetitions out, up to a size. This counts characters, and a large class as ten. */
    private static final double MOST_FOR_RUST = 1_000;

    private static final double MOST_FOR_PYTHON = Integer.MAX_VALUE;
    private static final int DEEPEST = 40;
    private static final int LONGEST_SMALL_CLASS = 40;

    /** What the escapes mean in JavaScript. Both engines would take other digits, letters and spaces. */
    private static final Map<String, String> CLASSES = Map.of(
            "\\d", "0-9",
            "\\D", "\\x00-/:-\\U0010ffff",
            "\\w", "A-Za-z0-9_",
            "\\W", "\\x00-/:-@\\[-\\^`{-\\U0010ffff",
            "\\s", "\\t-\\r \\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff",
            "\\S",
                    "\\x00-\\x08\\x0e-\\x1f!-\\x9f\\xa1-\\u167f\\u1681-\\u1fff\\u200b-\\u2027\\u202a-\\u202e\\u2030-\\u205e"
                            + "\\u2060-\\u2fff\\u3001-\\ufefe\\uff00-\\U0010ffff");

    /** The Unicode properties that both JavaScript and Rust are known to have, under one name. */
    private static final Pattern PROPERTY =
            Pattern.compile("\\\\[pP]\\{(?:(?!Cs|LC)[A-Z][a-z]?|Letter|Number|Alphabetic|Emoji|ASCII"
                    + "|(?:sc|Script)=(?:Latin|Greek|Cyrillic|Arabic|Hebrew|Han|Hiragana|Katakana|Hangul|Thai))}");

    private static final Pattern PAIR =
            Pattern.compile("\\\\\\\\|\\\\u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?[^:]");

    /** A lookbehind whose width may vary, or a group with flags. */
    private static final Pattern NOT_IN_PYTHON = Pattern.compile("\\(\\?(?:<[=!][^()|*+?{]*+[^)]|[^:=!<])");

    private static final Pattern COUNT = Pattern.compile("\\{(?:\\d+,)?(\\d+),?}");

    private final Map<String, Optional<Expression>> known = new HashMap<>();

    /** Empty where neither engine has a pattern of the same meaning. */
    Optional<Expression> of(String javaScript) {
        return known.computeIfAbsent(javaScript, PythonPatterns::translate);
    }

    private static Optional<Expression> translate(String javaScript) {
        if (!Regex.isValid(javaScript)) {
            return Optional.empty();
        }
        List<String> tokens = RegexTokens.of(withPairsJoined(javaScript));
        List<String> characters = tokens.stream()
                .flatMap(token -> RegexTokens.isClass(token) ? RegexTokens.membersOf(token).stream() : Stream.of(token))
                .toList();
        if (!Lists.all(characters, PythonPatterns::isPortable)) {
            return Optional.empty();
        }
        String outline = tokens.stream().map(PythonPatterns::outlineOf).collect(Collectors.joining());
        double size = sizeOf(outline);
        boolean looksAround = LOOKAROUND.matcher(outline).find() || tokens.contains("\\B") || tokens.contains("[]");
        if (!looksAround && size <= MOST_FOR_RUST) {
            return Optional.of(literal(spell(tokens, true)));
        }
        boolean beyondPython = size > MOST_FOR_PYTHON
                || Lists.any(characters, PythonPatterns::isProperty)
                || NOT_IN_PYTHON.matcher(outline).find();
        return beyondPython
                ? Optional.empty()
                : Optional.of(Expression.member("re", "compile", literal(spell(tokens, false)), text("re.ASCII")));
    }

    /** Leaves only a pattern's structure: a large class or a Unicode property is {@code P}, and any other class or escape {@code x}. */
    private static String outlineOf(String token) {
        if (RegexTokens.opensNamedGroup(token)) {
            return "(";
        } else if (token.length() > LONGEST_SMALL_CLASS || token.contains("\\p{") || token.contains("\\P{")) {
            return "P";
        }
        return token.length() > 1 || token.equals("P") ? "x" : token;
    }

    /** The two escapes of a surrogate pair are one character. */
    private static String withPairsJoined(String pattern) {
        return PAIR.matcher(pattern)
                .replaceAll(found -> found.group(1) == null
                        ? "$0"
                        : Character.toString(Integer.parseInt(found.group(1), 16))
                                + Character.toString(Integer.parseInt(found.group(2), 16)));
    }

    /** A backreference to a group that took no part matches in JavaScript, and fails in Python. */
    private static boolean isPortable(String token) {
        if (isProperty(token)) {
            return PROPERTY.matcher(token).matches();
        }
        return !RegexTokens.beginsBackreference(token)
                && PythonLiterals.isUnicode(Character.toString(codePointOf(token)));
    }

    private static boolean isProperty(String token) {
        return token.startsWith("\\p{") || token.startsWith("\\P{");
    }

    /** How many characters an outline has with its counted repetitions written out; infinite if it nests too deep. */
    private static double sizeOf(String outline) {
        Deque<Double> outer = new ArrayDeque<>();
        Matcher count = COUNT.matcher(outline);
        double size = 0;
        double last = 0;
        for (int at = 0; at < outline.length(); at++) {
            char next = outline.charAt(at);
            if (next == '(') {
                outer.push(size);
                size = 0;
                if (outer.size() > DEEPEST) {
                    return Double.POSITIVE_INFINITY;
                }
            } else if (next == ')') {
                last = size + 1;
                size = last + outer.pop();
            } else if (next == '{' && count.region(at, outline.length()).lookingAt()) {
                size += last * Double.parseDouble(count.group(1));
                at = count.end() - 1;
            } else {
                last = next == 'P' ? 10 : 1;
                size += last;
            }
        }
        return size;
    }

    private static String spell(List<String> tokens, boolean forRust) {
        return tokens.stream()
                .map(token -> switch (token) {
                    case "$" -> forRust ? "$" : "\\Z";
                    case "\\b" -> forRust ? "(?-u:\\b)" : "\\b";
                    case "\\B" -> "(?!\\b)";
                    case "." -> "[^\\n\\r\\u2028\\u2029]";
                    case "[]" -> "(?!)";
                    case "[^]", "[\\s\\S]", "[\\S\\s]" -> "[\\s\\S]";
                    case "\\d", "\\w", "\\s" -> "[" + CLASSES.get(token) + "]";
                    case "\\D", "\\W", "\\S" -> "[^" + CLASSES.get(token.toLowerCase(Locale.ROOT)) + "]";
                    default ->
                        RegexTokens.isClass(token)
                                ? characterClass(token)
                                : RegexTokens.opensNamedGroup(token) ? "(" : character(token);
                })
                .collect(Collectors.joining());
    }

    /** Both engines give a meaning to {@code [}, and to doubled signs such as {@code &&} and {@code --}. */
    private static String characterClass(String token) {
        List<String> members = RegexTokens.membersOf(token);
        StringBuilder spelled = new StringBuilder(RegexTokens.openingOf(token));
        for (int i = 0; i < members.size(); i++) {
            boolean isRange = i + 2 < members.size() && members.get(i + 1).equals("-");
            boolean isLastDash = i == members.size() - 1 && members.get(i).equals("-");
            spelled.append(isLastDash && spelled.charAt(spelled.length() - 1) != '-' ? "-" : member(members.get(i)));
            if (isRange) {
                i += 2;
                spelled.append('-').append(member(members.get(i)));
            }
        }
        return spelled.append(']').toString();
    }

    private static String member(String token) {
        return switch (token) {
            case "[", "&", "~", "|", "-" -> "\\" + token;
            case "\\b" -> "\\x08";
            default -> CLASSES.getOrDefault(token, character(token));
        };
    }

    private static String character(String token) {
        int character = codePointOf(token);
        if (token.startsWith("\\u") || character == '"' || !PythonLiterals.isVisible(character)) {
            return PythonLiterals.escape(character);
        }
        return token.equals("\\/") ? "/" : token;
    }

    /** The character that a token stands for. An escape that all three dialects share counts as its backslash. */
    private static int codePointOf(String token) {
        if (token.startsWith("\\u")) {
            return Integer.parseInt(token.replaceAll("\\P{XDigit}", ""), 16);
        }
        return token.startsWith("\\c") ? token.charAt(2) % 32 : token.equals("\\0") ? 0 : token.codePointAt(0);
    }

    private static Expression literal(String pattern) {
        return text((pattern.contains("\\") ? "r\"" : "\"") + pattern + "\"");
    }
}
