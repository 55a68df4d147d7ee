package dev.typeferry.format.jsonschema.reader;

import java.util.Map;

/**
 * Respells what API descriptions take over from Go, Java and Ruby. JavaScript would accept {@code \A[[:digit:]]\z}, but
 * read an A, a bracket and a z in it, and so refuse every good value.
 */
final class ForeignPatterns {
    private static final Map<String, String> ANCHORS = Map.of("\\A", "^", "\\z", "$", "\\Z", "\\n?$");
    private static final Map<String, String> CLASSES = Map.ofEntries(
            Map.entry("[:alnum:]", "0-9A-Za-z"),
            Map.entry("[:alpha:]", "A-Za-z"),
            Map.entry("[:ascii:]", "\\x00-\\x7F"),
            Map.entry("[:blank:]", "\\t\\x20"),
            Map.entry("[:cntrl:]", "\\x00-\\x1F\\x7F"),
            Map.entry("[:digit:]", "0-9"),
            Map.entry("[:graph:]", "!-~"),
            Map.entry("[:lower:]", "a-z"),
            Map.entry("[:print:]", " -~"),
            Map.entry("[:punct:]", "!-/:-@\\[-`{-~"),
            Map.entry("[:space:]", "\\x20\\t-\\r"),
            Map.entry("[:upper:]", "A-Z"),
            Map.entry("[:word:]", "_0-9A-Za-z"),
            Map.entry("[:xdigit:]", "0-9A-Fa-f"));

    private ForeignPatterns() {}

    static String inJavaScript(String pattern) {
        StringBuilder result = new StringBuilder();
        boolean inClass = false;
        for (int at = 0; at < pattern.length(); ) {
            String token = tokenAt(pattern, at, inClass);
            result.append((inClass ? CLASSES : ANCHORS).getOrDefault(token, token));
            inClass = inClass ? !token.equals("]") : token.equals("[");
            at += token.length();
        }
        return result.toString();
    }

    private static String tokenAt(String pattern, int at, boolean inClass) {
        String plain = pattern.substring(at, Math.min(pattern.length(), at + (pattern.charAt(at) == '\\' ? 2 : 1)));
        return inClass && plain.equals("[")
                ? CLASSES.keySet().stream()
                        .filter(name -> pattern.startsWith(name, at))
                        .findFirst()
                        .orElse(plain)
                : plain;
    }
}
