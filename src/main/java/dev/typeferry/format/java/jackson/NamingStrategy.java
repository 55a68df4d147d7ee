package dev.typeferry.format.java.jackson;

import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Jackson's strategies for the names of members, with their quirks. */
public enum NamingStrategy {
    LOWER_CAMEL_CASE,
    UPPER_CAMEL_CASE,
    SNAKE_CASE,
    UPPER_SNAKE_CASE,
    LOWER_CASE,
    KEBAB_CASE,
    LOWER_DOT_CASE;

    /** The strategy of a class such as {@code SnakeCaseStrategy}. */
    static Optional<NamingStrategy> ofClass(String simpleName) {
        return Arrays.stream(values())
                .filter(strategy -> simpleName.equalsIgnoreCase(strategy.name().replace("_", "") + "Strategy"))
                .findFirst();
    }

    String apply(String name) {
        return switch (this) {
            case LOWER_CAMEL_CASE -> name;
            case UPPER_CAMEL_CASE -> Words.capitalize(name);
            case SNAKE_CASE -> snakeCase(name);
            case UPPER_SNAKE_CASE -> snakeCase(name).toUpperCase(Locale.ROOT);
            case LOWER_CASE -> name.toLowerCase(Locale.ROOT);
            case KEBAB_CASE -> separated(name, "-");
            case LOWER_DOT_CASE -> separated(name, ".");
        };
    }

    /** {@code homeURLPath} gives {@code home_urlpath}, and {@code _id} gives {@code id}. */
    private static String snakeCase(String name) {
        return name.replaceFirst("^_", "")
                .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
                .toLowerCase(Locale.ROOT);
    }

    /** {@code homeURLPath} gives {@code home-url-path}. */
    private static String separated(String name, String separator) {
        return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator)
                .toLowerCase(Locale.ROOT);
    }
}
