package dev.typeferry.validate;

import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.List;

/** Pieces of the sentences that explain errors. */
final class Phrases {
    private static final int LONGEST_SHOWN = 80;

    private Phrases() {}

    /** "a, b or c"; past {@code most} items, the rest are counted. */
    static String list(List<String> items, String conjunction, int most) {
        if (items.size() == 1) {
            return items.get(0);
        }
        int shown = Math.min(items.size() - 1, most);
        String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
    }

    static String quoted(String text) {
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
    static String value(JsonValue value) {
        if (value instanceof JsonString string) {
            return JsonPrinter.quote(shortened(string.value()));
        }
        return value instanceof JsonObject || value instanceof JsonArray
                ? value.kind().phrase()
                : shortened(value.toString());
    }

    /** One of the names in JSON Schema's {@code type}. */
    static String type(String name) {
        return Arrays.stream(JsonKind.values())
                .filter(kind -> kind.id().equals(name))
                .map(JsonKind::phrase)
                .findFirst()
                .orElse("an integer");
    }
}
