package dev.typeferry.tree;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import java.util.HexFormat;
import java.util.List;

/** Prints a tree as JSON. */
public final class JsonPrinter {
    private static final int INLINE_WIDTH = 72;

    private final StringBuilder out = new StringBuilder();
    private final String indent;
    private final boolean inlinesShortValues;

    private final Job job;
    private int counted;

    private JsonPrinter(int indent, boolean inlinesShortValues, Job job) {
        this.job = job;
        this.indent = " ".repeat(indent);
        this.inlinesShortValues = inlinesShortValues;
    }

    public static String compact(JsonValue value) {
        return switch (value.kind()) {
            case STRING -> quote(((JsonString) value).value());
            case NUMBER -> ((JsonNumber) value).text();
            case BOOLEAN -> Boolean.toString(((JsonBoolean) value).value());
            case NULL -> "null";
            case OBJECT, ARRAY -> indented(value, 0, new Job(Limits.DEFAULT));
        };
    }

    /** The layout of JavaScript's {@code JSON.stringify}. */
    public static String indented(JsonValue value, int indent, Job job) {
        return new JsonPrinter(indent, false, job).print(value, "");
    }

    /** The layout of a file that people read: two spaces, short values with no object inside on one line, a final line feed. */
    public static String document(JsonValue value) {
        return document(value, new Job(Limits.DEFAULT));
    }

    public static String document(JsonValue value, Job job) {
        return new JsonPrinter(2, true, job).print(value, "\n");
    }

    /** A string literal that is valid in JSON and JavaScript, and stays on one line. */
    public static String quote(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (needsEscape(text, at)) {
                return quote(text, new StringBuilder(text.length() + 16)).toString();
            }
        }
        return '"' + text + '"';
    }

    private String print(JsonValue value, String ending) {
        value(value, 0).append(ending);
        count();
        return out.toString();
    }

    private void count() {
        job.countOutput(out.length() - counted);
        counted = out.length();
    }

    private StringBuilder value(JsonValue value, int depth) {
        if (value instanceof JsonString string) {
            return quote(string.value(), out);
        } else if (value instanceof JsonObject object) {
            return object(object.loaded(), depth, inlinesShortValues && depth > 0 && isShort(object));
        } else if (value instanceof JsonArray array) {
            return array(array.items(), depth);
        } else if (value instanceof JsonNumber number) {
            return out.append(number.text());
        }
        return value instanceof JsonBoolean flag ? out.append(flag.value()) : out.append("null");
    }

    private StringBuilder object(JsonMember[] members, int depth, boolean inline) {
        if (members.length == 0) {
            return out.append("{}");
        }
        for (int i = 0; i < members.length; i++) {
            out.append(i == 0 ? '{' : ',');
            quote(members[i].key(), inline ? out.append(' ') : newLine(depth + 1))
                    .append(indent.isEmpty() ? ":" : ": ");
            value(members[i].value(), depth + 1);
        }
        return (inline ? out.append(' ') : newLine(depth)).append('}');
    }

    private StringBuilder array(List<JsonValue> items, int depth) {
        boolean inline = items.isEmpty() || (inlinesShortValues && width(items) <= INLINE_WIDTH);
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                out.append(inline ? ", " : ",");
            }
            if (!inline) {
                newLine(depth + 1);
            }
            value(items.get(i), depth + 1);
        }
        return (inline ? out : newLine(depth)).append(']');
    }

    private static boolean isShort(JsonObject object) {
        int width = 0;
        for (JsonMember member : object.loaded()) {
            width += member.key().length()
                    + 4
                    + (member.value() instanceof JsonArray list ? width(list.items()) : width(member.value()));
            if (width > INLINE_WIDTH) {
                return false;
            }
        }
        return true;
    }

    /** About how wide the items are on one line, counted only until that is too wide. */
    private static int width(List<JsonValue> items) {
        int width = 0;
        for (int i = 0; i < items.size() && width <= INLINE_WIDTH; i++) {
            width += width(items.get(i));
        }
        return width;
    }

    private static int width(JsonValue value) {
        if (value instanceof JsonString string) {
            return string.value().length() + 4;
        }
        return value instanceof JsonObject || value instanceof JsonArray ? INLINE_WIDTH + 1 : 6;
    }

    private StringBuilder newLine(int depth) {
        count();
        return indent.isEmpty() ? out : out.append('\n').append(indent.repeat(depth));
    }

    private static StringBuilder quote(String text, StringBuilder out) {
        out.append('"');
        int runStart = 0;
        for (int at = 0; at < text.length(); at++) {
            if (needsEscape(text, at)) {
                escape(text.charAt(at), out.append(text, runStart, at));
                runStart = at + 1;
            }
        }
        return (runStart == 0 ? out.append(text) : out.append(text, runStart, text.length())).append('"');
    }

    private static boolean needsEscape(String text, int at) {
        char next = text.charAt(at);
        return next < ' ' || next == '"' || next == '\\' || (next >= '\u2028' && isUnprintable(text, at));
    }

    /** Whether a character is a line separator, or half of a surrogate pair without the other half. */
    private static boolean isUnprintable(String text, int at) {
        char next = text.charAt(at);
        if (Character.isHighSurrogate(next)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        }
        if (Character.isLowSurrogate(next)) {
            return at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
        }
        return next == '\u2028' || next == '\u2029';
    }

    private static void escape(char character, StringBuilder out) {
        char letter = JsonEscapes.letterOf(character);
        if (letter != JsonEscapes.NONE) {
            out.append('\\').append(letter);
        } else {
            out.append("\\u").append(HexFormat.of().toHexDigits(character));
        }
    }
}
