package dev.typeferry.format.graphql.reader;

import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names as graphql-codegen spells them, so that the code which imports them need not change. */
public final class CodegenNames {
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[a-z0-9_])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=_)");

    private CodegenNames() {}

    /** {@code getURL} gives {@code GetUrl}, and {@code order_by} gives {@code Order_By}. */
    public static String ofType(String name) {
        return Arrays.stream(WORD_START.split(name, -1))
                .map(word -> Words.capitalize(word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining());
    }

    /** {@code IN_STOCK} gives {@code InStock}. An underscore stays before a digit. */
    static String ofEnumValue(String name) {
        String key = ofType(name).replaceAll("_++(?!\\d)", "");
        return key.isEmpty() ? name : key;
    }
}
