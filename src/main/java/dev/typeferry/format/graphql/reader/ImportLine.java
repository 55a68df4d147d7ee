package dev.typeferry.format.graphql.reader;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment such as {@code # import Post, Query.feed from "./blog.graphql"}, as graphql-import and GraphQL Tools read it.
 *
 * @param names types, fields of types, directives or {@code *}; none for {@code #import "./blog.graphql"}
 */
public record ImportLine(List<String> names, String path, Span span) {
    private static final Pattern LINE =
            Pattern.compile("#[ \\t]*+import[ \\t]([\\w.*@, \\t]*+)[\"']([^\"'\\r\\n]++)[\"']");

    public static List<ImportLine> in(Source source) {
        String text = source.text();
        List<ImportLine> lines = new ArrayList<>();
        Matcher line = LINE.matcher(text);
        for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
            if (line.region(at, text.length()).lookingAt() && startsLine(text, at)) {
                List<String> words = Arrays.stream(line.group(1).split("[, \\t]"))
                        .filter(word -> !word.isEmpty())
                        .toList();
                int last = Math.max(words.size() - 1, 0);
                if (words.isEmpty() || words.get(last).equals("from")) {
                    lines.add(new ImportLine(words.subList(0, last), line.group(2), source.span(at, line.end())));
                }
            }
        }
        return lines;
    }

    private static boolean startsLine(String text, int offset) {
        int start = offset;
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return start == 0 || text.charAt(start - 1) < ' ';
    }

    boolean takesAll() {
        return names.isEmpty() || names.contains("*");
    }
}
