package dev.typeferry.project.disk;

import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import java.nio.file.FileSystems;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Hands globs, as shells and Git write them, to the JDK's matcher. */
final class Glob {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[\\\\]");
    private static final Pattern INNERMOST_BRACES = Pattern.compile("(?<!\\\\)\\{([^{},]*+,[^{}]*+)}");

    /** Each {@code {a,b}} doubles their number. */
    private static final int MOST_ALTERNATIVES = 4096;

    private Glob() {}

    /** The length of the folders before the first wildcard, with their last slash. */
    static int baseLength(String glob) {
        Matcher wildcard = WILDCARD.matcher(glob);
        return glob.lastIndexOf('/', wildcard.find() ? wildcard.start() : glob.length()) + 1;
    }

    /** The globs that one with braces stands for. No matcher can do this: {@code {../a,b}/*} is two searches. */
    static List<String> expandBraces(String glob) {
        List<String> globs = List.of(glob);
        while (globs.stream().anyMatch(INNERMOST_BRACES.asPredicate())) {
            globs = globs.stream().flatMap(Glob::expandOnce).distinct().toList();
            if (globs.size() > MOST_ALTERNATIVES) {
                throw Refusal.of(
                        Refusal.Kind.UNPROCESSABLE,
                        Code.LIMIT_EXCEEDED,
                        "The braces in '" + glob + "' stand for more than " + MOST_ALTERNATIVES + " globs.",
                        "Use a wildcard, such as * or [ab], in place of some.");
            }
        }
        return globs;
    }

    private static Stream<String> expandOnce(String glob) {
        Matcher braces = INNERMOST_BRACES.matcher(glob);
        return braces.find()
                ? Stream.of(braces.group(1).split(",", -1))
                        .map(choice -> glob.substring(0, braces.start()) + choice + glob.substring(braces.end()))
                : Stream.of(glob);
    }

    /** A glob that a user typed. A name with brackets also stands for itself, so that a folder {@code [id]} needs no escapes. */
    static PathMatcher lenient(String glob) {
        try {
            return compile(glob, name -> name.contains("]") ? itselfOrMatches(name) : inJdkSyntax(name));
        } catch (PatternSyntaxException malformed) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    FileSearch.NO_MATCH,
                    "The glob '" + glob + "' is malformed.",
                    "Close each [ with a ], and write a backslash before a [ or \\ that is part of a name.");
        }
    }

    /** A glob as Git reads it. One that is malformed matches nothing. */
    static PathMatcher strict(String glob) {
        try {
            return compile(glob, Glob::inJdkSyntax);
        } catch (PatternSyntaxException malformed) {
            return path -> false;
        }
    }

    static PathMatcher matcher(String jdkGlob) {
        return FileSystems.getDefault().getPathMatcher("glob:" + jdkGlob);
    }

    private static PathMatcher compile(String glob, UnaryOperator<String> translateName) {
        if (glob.equals("**")) {
            // The JDK's would miss a path with a line break.
            return path -> true;
        }
        StringBuilder translated = new StringBuilder();
        String[] names = glob.split("/", -1);
        for (int i = 0; i < names.length; i++) {
            boolean last = i == names.length - 1;
            if (names[i].matches("\\*{2,}")) {
                translated.append(last ? "**" : "{**/,}");
            } else {
                translated.append(translateName.apply(names[i])).append(last ? "" : "/");
            }
        }
        return matcher(translated.toString());
    }

    private static String itselfOrMatches(String name) {
        String itself = name.replaceAll("\\p{Punct}", "\\\\$0");
        try {
            matcher(inJdkSyntax(name));
            return "{" + itself + "," + inJdkSyntax(name) + "}";
        } catch (PatternSyntaxException onlyAName) {
            // In [user-id], r-i is no range.
            return itself;
        }
    }

    /** Within a name, stars cross no slash, and the braces that are left are plain characters. */
    private static String inJdkSyntax(String name) {
        return name.replaceAll("(?<!\\\\)\\*+", "*")
                .replaceAll("(?<!\\\\)[{,}]", "\\\\$0")
                .replaceAll("(?<!\\\\)\\[\\^", "[!")
                .replace("[:alnum:]", "a-zA-Z0-9")
                .replace("[:alpha:]", "a-zA-Z")
                .replace("[:lower:]", "a-z")
                .replace("[:upper:]", "A-Z")
                .replace("[:digit:]", "0-9");
    }
}
