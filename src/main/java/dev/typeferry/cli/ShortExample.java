package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An example on one line. A long one keeps what lies on the change's path. Where the path does not tell which part that
 * is, as under {@code *} or in a union, it keeps the parts that the change names and those that stand out: the others
 * are only there to make the value whole, and so resemble each other.
 */
final class ShortExample {
    private static final int LONGEST_WHOLE = 100;
    private static final int LONGEST_RESULT = 1000;
    private static final int LONGEST_CLUE = 200;
    private static final int KEPT_OF_STRING = 40;
    private static final int MOST_PARTS = 6;
    private static final String GAP = "…";

    /**
     * An item or a member.
     *
     * @param label a member's key
     * @param named whether the clues have that key
     * @param quoted whether they have the value, or a string in it
     */
    private record Part(String label, String text, boolean named, boolean quoted) {}

    /** The change's message, and the keyword that changed. */
    private final String clues;

    private ShortExample(String clues) {
        this.clues = clues;
    }

    static String of(Change change, JsonValue value) {
        String whole = spelled(value);
        if (whole.length() <= LONGEST_WHOLE) {
            return whole;
        }
        String clues = Stream.of(change.oldSpan(), change.newSpan())
                .filter(span -> span.end() - span.start() <= LONGEST_CLUE)
                .map(Span::text)
                .collect(Collectors.joining(" ", change.message() + " ", ""));
        List<String> path = JsonPointers.parse(change.path()).orElse(List.of());
        return clipped(new ShortExample(clues).along(path, value), LONGEST_RESULT);
    }

    /** Text without its middle, if it is too long. */
    static String clipped(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest / 2))
                        + GAP
                        + text.substring(text.offsetByCodePoints(text.length(), -longest / 2));
    }

    private String along(List<String> path, JsonValue value) {
        if (path.isEmpty() && spelled(value).length() <= LONGEST_WHOLE) {
            return spelled(value);
        }
        String step = path.isEmpty() ? "*" : path.get(0);
        List<String> rest = path.isEmpty() ? path : path.subList(1, path.size());
        if (value instanceof JsonObject object) {
            return step.equals("*") ? anyMember(object, rest) : member(object, step, rest);
        } else if (value instanceof JsonArray array) {
            JsonValue item = JsonPointers.child(array, step);
            return item == null ? anyItem(array, rest) : item(array, Integer.parseInt(step), along(rest, item));
        }
        return value instanceof JsonString text ? string(text.value()) : clipped(value.toString(), LONGEST_WHOLE);
    }

    private String member(JsonObject object, String key, List<String> rest) {
        JsonValue member = object.get(key);
        return member == null
                ? (object.isEmpty() ? "{}" : "{…} without " + string(key))
                : "{" + string(key) + ": " + along(rest, member)
                        + (object.members().size() > 1 ? ", …}" : "}");
    }

    private static String item(JsonArray array, int index, String text) {
        return (index > 0 ? "[…, " : "[") + text + (index < array.items().size() - 1 ? ", …]" : "]");
    }

    private String anyMember(JsonObject object, List<String> rest) {
        List<Part> parts = object.members().stream()
                .map(member -> part(
                        string(member.key()) + ": ", along(rest, member.value()), isClue(member.key()), member.value()))
                .toList();
        List<String> told = telling(parts);
        // Members have no order, so one gap stands for all.
        List<String> kept = Lists.filter(told, text -> !text.equals(GAP));
        return "{" + String.join(", ", kept) + (kept.size() < told.size() ? ", …}" : "}")
                + (rest.isEmpty() && parts.size() > MOST_PARTS ? " (" + parts.size() + " members)" : "");
    }

    /** Equal items are counted, since it may be their number or their equality that is refused. */
    private String anyItem(JsonArray array, List<String> rest) {
        Map<JsonValue, Integer> counts = new LinkedHashMap<>();
        array.items().forEach(item -> counts.merge(item, 1, Integer::sum));
        List<Part> parts = new ArrayList<>();
        counts.forEach((item, count) ->
                parts.add(part("", along(rest, item) + (count > 1 ? " (" + count + " times)" : ""), false, item)));
        return "[" + String.join(", ", telling(parts)) + "]"
                + (rest.isEmpty() && parts.size() > MOST_PARTS
                        ? " (" + array.items().size() + " items)"
                        : "");
    }

    private Part part(String label, String text, boolean named, JsonValue value) {
        return new Part(label, text, named, isClue(text) || holdsClue(value));
    }

    /** The search puts what it looks for at an end, so both ends stay. Then come the clues, and parts of a rare length. */
    private static List<String> telling(List<Part> parts) {
        Map<Integer, Integer> ofLength = new HashMap<>();
        parts.forEach(part -> ofLength.merge(part.text().length(), 1, Integer::sum));
        Predicate<Integer> isEnd = at -> at == 0 || at == parts.size() - 1;
        Set<String> seen = new HashSet<>();
        Set<Integer> kept = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(isEnd.negate()::test)
                        .thenComparing(at -> !parts.get(at).named())
                        .thenComparing(at -> !parts.get(at).quoted())
                        .thenComparing(
                                at -> ofLength.getOrDefault(parts.get(at).text().length(), 0)))
                .filter(at -> seen.add(parts.get(at).text()) || parts.get(at).named() || isEnd.test(at))
                .limit(MOST_PARTS)
                .collect(Collectors.toSet());
        return IntStream.range(0, parts.size())
                .filter(at -> kept.contains(at) || kept.contains(at - 1))
                .mapToObj(at -> kept.contains(at)
                        ? parts.get(at).label() + parts.get(at).text()
                        : GAP)
                .toList();
    }

    private boolean holdsClue(JsonValue value) {
        if (value instanceof JsonObject object) {
            return Lists.any(object.members(), member -> holdsClue(member.value()));
        } else if (value instanceof JsonArray array) {
            return Lists.any(array.items(), this::holdsClue);
        }
        return value instanceof JsonString && isClue(value.toString());
    }

    private boolean isClue(String word) {
        return clues.contains(word)
                && Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)")
                        .matcher(clues)
                        .find();
    }

    /** A long string may be refused for its start, its end or its length. */
    private static String string(String text) {
        int length = text.codePointCount(0, text.length());
        return length > LONGEST_WHOLE
                ? JsonPrinter.quote(clipped(text, KEPT_OF_STRING)) + " (" + length + " characters)"
                : JsonPrinter.quote(text);
    }

    /** JSON on one line, with spaces. */
    private static String spelled(JsonValue value) {
        if (value instanceof JsonObject object) {
            return object.members().stream()
                    .map(member -> JsonPrinter.quote(member.key()) + ": " + spelled(member.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof JsonArray array
                ? array.items().stream().map(ShortExample::spelled).collect(Collectors.joining(", ", "[", "]"))
                : value.toString();
    }
}
