package dev.typeferry.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses paths as JavaScript and Ajv write them. */
final class DotPaths {
    /** {@code [0]}, {@code ['key']}, {@code .'key'} or {@code .key}. A dot before a bracket adds nothing. */
    private static final Pattern SEGMENT = Pattern.compile(
            "\\.?\\[(?<index>\\d++)]"
                    + "|\\.?\\['(?<bracketed>(?:[^'\\\\]++|\\\\.)*+)']"
                    + "|\\.'(?<quoted>(?:[^'\\\\]++|\\\\.)*+)'"
                    + "|\\.(?![\\['])(?<plain>[^.\\[]*+)",
            Pattern.DOTALL);

    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)", Pattern.DOTALL);

    private DotPaths() {}

    /** The segments of a path, or nothing if it is malformed. */
    static Optional<List<String>> parse(String dotPath) {
        if (dotPath.equals(".")) {
            return Optional.of(List.of());
        }
        List<String> segments = new ArrayList<>();
        Matcher segment = SEGMENT.matcher(dotPath);
        int at = 0;
        while (segment.region(at, dotPath.length()).lookingAt()) {
            segments.add(keyOf(segment));
            at = segment.end();
        }
        return at == dotPath.length() && at > 0 ? Optional.of(segments) : Optional.empty();
    }

    private static String keyOf(Matcher segment) {
        String quoted = segment.group("bracketed") != null ? segment.group("bracketed") : segment.group("quoted");
        if (quoted != null) {
            return ESCAPE.matcher(quoted).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
        }
        return segment.group("index") != null ? segment.group("index") : segment.group("plain");
    }

    private static String unescape(String escape) {
        if (escape.length() == "u0000".length()) {
            return Character.toString(Integer.parseInt(escape.substring(1), 16));
        }
        int control = "bfnrt".indexOf(escape);
        return control < 0 ? escape : Character.toString("\b\f\n\r\t".charAt(control));
    }
}
