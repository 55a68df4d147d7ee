package dev.typeferry.option;

import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the values of options from JSON, or from the text that a query or a command line has in its place. */
final class OptionValues {
    private OptionValues() {}

    static Optional<Boolean> flag(JsonValue value) {
        return switch (text(value).orElse(value.toString()).toLowerCase(Locale.ROOT)) {
            case "true", "" -> Optional.of(true);
            case "false" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    static Optional<String> text(JsonValue value) {
        if (value instanceof JsonNumber number) {
            return Optional.of(number.text());
        }
        return value instanceof JsonString string ? Optional.of(string.value()) : Optional.empty();
    }

    static Optional<List<String>> list(JsonValue value) {
        if (!(value instanceof JsonArray array)) {
            return text(value).map(OptionValues::splitAtCommas);
        }
        List<String> texts =
                array.items().stream().flatMap(item -> text(item).stream()).toList();
        return texts.size() == array.items().size() ? Optional.of(texts) : Optional.empty();
    }

    static Optional<JsonObject> object(JsonValue value) {
        Optional<JsonValue> json =
                value instanceof JsonString text ? JsonParser.tryParse(text.value()) : Optional.of(value);
        return json.filter(JsonObject.class::isInstance).map(JsonObject.class::cast);
    }

    static Optional<Map<String, String>> map(JsonValue value) {
        return object(value).or(() -> text(value).flatMap(OptionValues::pairs)).flatMap(OptionValues::strings);
    }

    private static Optional<JsonObject> pairs(String text) {
        JsonObject.Builder pairs = JsonObject.builder();
        for (String pair : splitAtCommas(text)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                return Optional.empty();
            }
            pairs.put(
                    pair.substring(0, equals).strip(),
                    pair.substring(equals + 1).strip());
        }
        return Optional.of(pairs.build());
    }

    private static Optional<Map<String, String>> strings(JsonObject object) {
        Map<String, String> map = new LinkedHashMap<>();
        object.members().forEach(member -> text(member.value()).ifPresent(text -> map.put(member.key(), text)));
        return map.size() == object.members().size() ? Optional.of(Collections.unmodifiableMap(map)) : Optional.empty();
    }

    private static List<String> splitAtCommas(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
