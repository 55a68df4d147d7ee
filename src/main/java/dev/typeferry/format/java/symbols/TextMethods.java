package dev.typeferry.format.java.symbols;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The JDK's methods by which enums make their texts. Each gives null for a call that it does not know. */
final class TextMethods {
    /** A longer replacement than this could fill the heap in one step. */
    private static final int LONGEST_REPLACEMENT = 16;

    private TextMethods() {}

    static @Nullable Object call(String text, String method, List<Object> arguments) {
        List<String> texts = arguments.stream().map(Arithmetic::text).toList();
        List<Integer> places = arguments.stream()
                .map(argument -> argument instanceof Integer at && at >= 0 && at <= text.length() ? at : -1)
                .toList();
        boolean inRange = !places.contains(-1);
        return switch (method + "/" + arguments.size()) {
            case "toString/0", "intern/0" -> text;
            case "toLowerCase/0" -> text.toLowerCase(Locale.ROOT);
            case "toUpperCase/0" -> text.toUpperCase(Locale.ROOT);
            case "trim/0" -> text.trim();
            case "strip/0" -> text.strip();
            case "length/0" -> text.length();
            case "concat/1" -> text + texts.get(0);
            case "indexOf/1" -> arguments.get(0) instanceof Number ? null : text.indexOf(texts.get(0));
            case "charAt/1" -> inRange && places.get(0) < text.length() ? text.charAt(places.get(0)) : null;
            case "substring/1" -> inRange ? text.substring(places.get(0)) : null;
            case "substring/2" ->
                inRange && places.get(0) <= places.get(1) ? text.substring(places.get(0), places.get(1)) : null;
            case "replace/2" -> replace(text, texts);
            case "replaceAll/2" -> Lists.all(texts, plain -> plain.matches("[\\w -]*+")) ? replace(text, texts) : null;
            default -> null;
        };
    }

    /** A static method, named with its class: {@code String.valueOf}. */
    static @Nullable Object callStatic(String method, List<Object> arguments) {
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        if (first == null) {
            return null;
        }
        return switch (method + "/" + arguments.size()) {
            case "String.valueOf/1", "Integer.toString/1", "Objects.toString/1" -> Arithmetic.text(first);
            case "Objects.requireNonNull/1", "Objects.requireNonNull/2" -> first;
            case "Character.toLowerCase/1" -> first instanceof Character letter ? Character.toLowerCase(letter) : null;
            case "Character.toUpperCase/1" -> first instanceof Character letter ? Character.toUpperCase(letter) : null;
            default -> null;
        };
    }

    private static @Nullable String replace(String text, List<String> oldAndNew) {
        return oldAndNew.get(1).length() > LONGEST_REPLACEMENT
                ? null
                : text.replace(oldAndNew.get(0), oldAndNew.get(1));
    }
}
