package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.regex.PosixClasses;
import java.util.Map;

/**
 * Respells what API descriptions take over from Go, Java and Ruby. JavaScript would accept {@code \A[[:digit:]]\z}, but
 * read an A, a bracket and a z in it, and so refuse every good value.
 */
final class ForeignPatterns {
    private static final Map<String, String> ANCHORS = Map.of("\\A", "^", "\\z", "$", "\\Z", "\\n?$");

    private ForeignPatterns() {}

    static String inJavaScript(String pattern) {
        StringBuilder result = new StringBuilder();
        boolean inClass = false;
        for (int at = 0; at < pattern.length(); ) {
            String token = tokenAt(pattern, at, inClass);
            result.append((inClass ? PosixClasses.RANGES : ANCHORS).getOrDefault(token, token));
            inClass = inClass ? !token.equals("]") : token.equals("[");
            at += token.length();
        }
        return result.toString();
    }

    private static String tokenAt(String pattern, int at, boolean inClass) {
        String plain = pattern.substring(at, Math.min(pattern.length(), at + (pattern.charAt(at) == '\\' ? 2 : 1)));
        return inClass && plain.equals("[")
                ? PosixClasses.RANGES.keySet().stream()
                        .filter(name -> pattern.startsWith(name, at))
                        .findFirst()
                        .orElse(plain)
                : plain;
    }
}
