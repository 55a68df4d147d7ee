package dev.typeferry.tree;

import dev.typeferry.text.Span;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 6901 pointers, and the paths through a tree that they stand for. */
public final class JsonPointers {
    private static final Pattern BAD_ESCAPE = Pattern.compile("~(?![01])");
    private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,8}");

    private JsonPointers() {}

    /** The segments of a pointer, or nothing if it is malformed. */
    public static Optional<List<String>> parse(String pointer) {
        if (pointer.isEmpty()) {
            return Optional.of(List.of());
        }
        boolean escaped = pointer.indexOf('~') >= 0;
        if (pointer.charAt(0) != '/' || (escaped && BAD_ESCAPE.matcher(pointer).find())) {
            return Optional.empty();
        }
        List<String> segments = Arrays.asList(pointer.substring(1).split("/", -1));
        if (escaped) {
            segments.replaceAll(segment -> segment.replace("~1", "/").replace("~0", "~"));
        }
        return Optional.of(segments);
    }

    public static String format(List<String> segments) {
        StringBuilder pointer = new StringBuilder();
        segments.forEach(segment -> pointer.append('/').append(escape(segment)));
        return pointer.toString();
    }

    /** A pointer as the fragment of a URI, with its {@code #}. */
    public static String fragment(List<String> segments) {
        StringBuilder fragment = new StringBuilder("#");
        for (byte unit : format(segments).getBytes(StandardCharsets.UTF_8)) {
            if (unit > 0 && (Character.isLetterOrDigit(unit) || "/~-._$!&'()*,;=:@".indexOf(unit) >= 0)) {
                fragment.append((char) unit);
            } else {
                fragment.append("%%%02X".formatted(unit));
            }
        }
        return fragment.toString();
    }

    /** A part of a URI without its percent escapes, or nothing if one is malformed. */
    public static Optional<String> percentDecode(String text) {
        if (text.indexOf('%') < 0) {
            return Optional.of(text);
        }
        try {
            return Optional.of(URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException strayPercentSign) {
            return Optional.empty();
        }
    }

    public static String escape(String segment) {
        return segment.replace("~", "~0").replace("/", "~1");
    }

    /** The value under one segment of a path. */
    public static @Nullable JsonValue child(JsonValue parent, String segment) {
        if (parent instanceof JsonArray array && INDEX.matcher(segment).matches()) {
            int index = Integer.parseInt(segment);
            return index < array.items().size() ? array.items().get(index) : null;
        }
        return parent instanceof JsonObject object ? object.get(segment) : null;
    }

    public static @Nullable JsonValue find(JsonValue root, List<String> path) {
        JsonValue value = root;
        for (int i = 0; i < path.size() && value != null; i++) {
            value = child(value, path.get(i));
        }
        return value;
    }

    /** The pointer of the deepest member or item that holds the whole span. */
    public static String of(JsonValue root, Span span) {
        List<String> path = new ArrayList<>();
        JsonValue value = root;
        // A span on a key lies outside the value, which may be deferred and must not be parsed just for this.
        while (value != null && value.start <= span.start() && span.end() <= value.end) {
            value = descend(value, span, path);
        }
        return format(path);
    }

    private static @Nullable JsonValue descend(JsonValue parent, Span span, List<String> path) {
        if (parent instanceof JsonObject object) {
            List<JsonMember> members = object.members();
            int index = indexHolding(span, members.size(), i -> members.get(i).span());
            if (index >= 0) {
                path.add(members.get(index).key());
                return members.get(index).value();
            }
        } else if (parent instanceof JsonArray array) {
            int index = indexHolding(
                    span, array.items().size(), i -> array.items().get(i).span());
            if (index >= 0) {
                path.add(Integer.toString(index));
                return array.items().get(index);
            }
        }
        return null;
    }

    /** Children stand in the order of the text, except after aliases and duplicate keys: then each is tried. */
    private static int indexHolding(Span span, int count, IntFunction<Span> child) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (child.apply(middle).start() <= span.start()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        for (int tried = 0; tried < count; tried++) {
            int index = (low + tried) % count;
            Span candidate = child.apply(index);
            if (candidate.start() <= span.start() && span.end() <= candidate.end()) {
                return index;
            }
        }
        return -1;
    }
}
