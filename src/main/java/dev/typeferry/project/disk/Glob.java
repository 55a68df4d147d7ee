package dev.typeferry.project.disk;

import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Translates globs into patterns for paths with forward slashes. */
final class Glob {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[\\\\]");
    private static final Pattern ANY_FOLDERS = Pattern.compile("\\*{2,}");

    /** A star, a question mark, a class such as {@code [!]a-z[:digit:]]}, or one character, perhaps escaped. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\*++|\\?|\\[(?<not>[!^])?+(?<members>]?+(?:\\[:\\w++:]|\\\\.|[^]])*+)]|\\\\(?<escaped>.)|(?<plain>[^\\[\\\\])",
            Pattern.DOTALL);

    private static final Pattern CLASS_MEMBER =
            Pattern.compile("\\[:(?<named>\\w++):]|\\\\?+(?<low>.)(?:-\\\\?+(?<high>.))?", Pattern.DOTALL);
    private static final List<String> NAMED_CLASSES = List.of(
            "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space", "Upper",
            "XDigit");
    private static final String NOTHING = "(?!)";

    /** Each {@code {a,b}} doubles their number. */
    private static final int MOST_ALTERNATIVES = 4096;

    private Glob() {}

    /** The length of the folders before the first wildcard, with their last slash. */
    static int baseLength(String glob) {
        Matcher wildcard = WILDCARD.matcher(glob);
        return glob.lastIndexOf('/', wildcard.find() ? wildcard.start() : glob.length()) + 1;
    }

    /** The globs that one with braces stands for: {@code a.{b,c}} gives {@code a.b} and {@code a.c}. */
    static List<String> expandBraces(String glob) {
        Set<String> globs = Set.of(glob);
        while (true) {
            Set<String> further = new LinkedHashSet<>();
            for (String each : globs) {
                further.addAll(expandFirstBraces(each));
                if (further.size() > MOST_ALTERNATIVES) {
                    throw Refusal.of(
                            Refusal.Kind.UNPROCESSABLE,
                            Code.LIMIT_EXCEEDED,
                            "The braces in '" + glob + "' stand for more than " + MOST_ALTERNATIVES + " globs.",
                            "Use a wildcard, such as * or [ab], in place of some.");
                }
            }
            if (further.equals(globs)) {
                return List.copyOf(further);
            }
            globs = further;
        }
    }

    private static List<String> expandFirstBraces(String glob) {
        // For each open brace, where it and its commas stand.
        Deque<List<Integer>> open = new ArrayDeque<>();
        for (int at = 0; at < glob.length(); at += glob.charAt(at) == '\\' ? 2 : 1) {
            char character = glob.charAt(at);
            if (character == '{') {
                open.push(new ArrayList<>(List.of(at)));
            } else if (character == ',' && !open.isEmpty()) {
                open.element().add(at);
            } else if (character == '}' && !open.isEmpty()) {
                List<Integer> bounds = Lists.concat(open.pop(), List.of(at));
                if (bounds.size() > 2) {
                    return expand(glob, bounds);
                }
            }
        }
        return List.of(glob);
    }

    private static List<String> expand(String glob, List<Integer> bounds) {
        String before = glob.substring(0, bounds.get(0));
        String after = glob.substring(bounds.get(bounds.size() - 1) + 1);
        return IntStream.range(1, bounds.size())
                .mapToObj(i -> before + glob.substring(bounds.get(i - 1) + 1, bounds.get(i)) + after)
                .toList();
    }

    /** A glob that a user typed. Each of its names also stands for itself, so that a folder {@code [id]} needs no escapes. */
    static Pattern lenient(String glob) {
        return compile(glob, name -> "(?:" + Pattern.quote(name) + "|" + regexOf(name) + ")");
    }

    /** A glob as Git reads it. One that is malformed matches nothing. */
    static Pattern strict(String glob) {
        return compile(glob, Glob::regexOf);
    }

    private static Pattern compile(String glob, UnaryOperator<String> regexOfName) {
        StringBuilder regex = new StringBuilder();
        String[] names = glob.split("/", -1);
        for (int i = 0; i < names.length; i++) {
            boolean last = i == names.length - 1;
            if (ANY_FOLDERS.matcher(names[i]).matches()) {
                regex.append(last ? ".*" : "(?:.*/)?");
            } else {
                regex.append(regexOfName.apply(names[i])).append(last ? "" : "/");
            }
        }
        return Pattern.compile(regex.toString(), Pattern.DOTALL);
    }

    private static String regexOf(String name) {
        StringBuilder regex = new StringBuilder();
        Matcher token = TOKEN.matcher(name);
        for (int at = 0; at < name.length(); at = token.end()) {
            if (!token.region(at, name.length()).lookingAt()) {
                return NOTHING;
            }
            regex.append(
                    switch (name.charAt(at)) {
                        case '*' -> "[^/]*";
                        case '?' -> "[^/]";
                        case '[' -> characterClass(token.group("not") != null, token.group("members"));
                        case '\\' -> quote(token.group("escaped"));
                        default -> quote(token.group("plain"));
                    });
        }
        return regex.toString();
    }

    private static String characterClass(boolean negated, String members) {
        StringBuilder regex = new StringBuilder(negated ? "(?!/)[^" : "(?!/)[");
        for (Matcher member = CLASS_MEMBER.matcher(members); member.find(); ) {
            String named = member.group("named");
            String low = member.group("low");
            String high = member.group("high");
            if (named != null) {
                Optional<String> known =
                        NAMED_CLASSES.stream().filter(named::equalsIgnoreCase).findFirst();
                if (known.isEmpty()) {
                    return NOTHING;
                }
                regex.append("\\p{").append(known.get()).append('}');
            } else {
                regex.append(quote(low))
                        .append(high != null && high.codePointAt(0) > low.codePointAt(0) ? "-" + quote(high) : "");
            }
        }
        return regex.append(']').toString();
    }

    private static String quote(String character) {
        return "\\x{" + Integer.toHexString(character.codePointAt(0)) + "}";
    }
}
