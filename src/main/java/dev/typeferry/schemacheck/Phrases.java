package dev.typeferry.schemacheck;

import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Pieces of the sentences that explain errors. */
public final class Phrases {
    private static final int LONGEST_SHOWN = 80;
    private static final int MOST_LISTED = 10;

    private Phrases() {}

    /** "a, b or c", of {@code count} items. Past the first few, they are only counted. */
    public static String list(Stream<String> items, int count, String conjunction) {
        return list(items, count, MOST_LISTED, conjunction);
    }

    public static String list(Stream<String> items, int count, int most, String conjunction) {
        List<String> shown = new ArrayList<>(items.limit(most).toList());
        String last = count > most ? (count - most) + " more" : shown.remove(count - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " " + conjunction + " " + last;
    }

    public static String quoted(String text) {
        return "'" + shortened(text) + "'";
    }

    static String shortened(String text) {
        return text.codePoints().limit(LONGEST_SHOWN + 1L).count() <= LONGEST_SHOWN
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…";
    }

    /** "1 item", "2 items". */
    static String counted(String number, String one, String many) {
        return number + " " + (number.equals("1") ? one : many);
    }

    /** A scalar as JSON, and a container by its kind. */
    public static String value(JsonValue value) {
        if (value instanceof JsonString string) {
            return JsonPrinter.quote(shortened(string.value()));
        }
        return value instanceof JsonObject || value instanceof JsonArray
                ? value.kind().phrase()
                : shortened(value.toString());
    }

    /** One of the names in JSON Schema's {@code type}. */
    public static String type(String name) {
        return Arrays.stream(JsonKind.values())
                .filter(kind -> kind.id().equals(name))
                .map(JsonKind::phrase)
                .findFirst()
                .orElse("an integer");
    }
}
