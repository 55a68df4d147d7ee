package dev.typeferry.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Changes the case of names, and the wording of texts. */
public final class Words {
    private static final Pattern SIGN = Pattern.compile("[+-](?=\\d)");
    private static final Pattern WORD_EDGE = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=[\\p{Lu}\\d])(?=\\p{Lu}\\p{Ll})|[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]++");
    private static final Pattern SNAKE_CASE = Pattern.compile("[a-z][a-z0-9]*+(?:_[a-z0-9]++){0,9}");

    private Words() {}

    /** The words for an identifier: {@code shipTo} gives ship and To, {@code -1} minus and 1, and {@code *} ASTERISK. */
    public static List<String> of(String text) {
        if (SNAKE_CASE.matcher(text).matches()) {
            return List.of(text.split("_"));
        }
        String spelled = text;
        if (SIGN.matcher(text).lookingAt()) {
            spelled = (text.startsWith("+") ? "plus " : "minus ") + text.substring(1);
        } else if (text.codePoints().noneMatch(Character::isLetterOrDigit)) {
            spelled = text.codePoints()
                    .limit(3)
                    .mapToObj(symbol ->
                            Objects.toString(Character.getName(symbol), "").replace(" SIGN", ""))
                    .collect(Collectors.joining(" "));
        }
        return WORD_EDGE.splitAsStream(spelled).filter(word -> !word.isEmpty()).toList();
    }

    /** {@code ship_to} and {@code ship-to} give {@code ShipTo}. Capitals inside a word stay. */
    public static String pascalCase(String text) {
        StringBuilder name = new StringBuilder(text.length());
        boolean wordStart = true;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            boolean inWord = Character.isLetterOrDigit(character) || (character > 127 && isMark(character));
            if (inWord) {
                name.appendCodePoint(wordStart ? Character.toUpperCase(character) : character);
            }
            wordStart = !inWord;
        }
        return name.toString();
    }

    /** As {@link #pascalCase}, but {@code SHIP_TO} gives {@code ShipTo} too. */
    public static String quietPascalCase(String text) {
        boolean shouted = text.equals(text.toUpperCase(Locale.ROOT));
        return pascalCase(shouted ? text.toLowerCase(Locale.ROOT) : text);
    }

    public static String capitalize(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String uncapitalize(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    /** {@code tsUseUnknown} gives {@code ts-use-unknown}, and {@code REF_ALL} gives {@code ref-all}. */
    public static String kebabCase(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }

    /** A text with each of some phrases replaced by its counterpart. */
    public static String replaceAll(String text, Map<String, String> phrases) {
        String replaced = text;
        for (Map.Entry<String, String> phrase : phrases.entrySet()) {
            replaced = replaced.replace(phrase.getKey(), phrase.getValue());
        }
        return replaced;
    }

    private static boolean isMark(int character) {
        int category = Character.getType(character);
        return category == Character.NON_SPACING_MARK || category == Character.COMBINING_SPACING_MARK;
    }
}
