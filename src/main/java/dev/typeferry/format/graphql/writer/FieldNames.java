package dev.typeferry.format.graphql.writer;

import dev.typeferry.text.Plurals;
import dev.typeferry.text.Words;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the names of fields from the names of types. */
final class FieldNames {

    private static final Pattern LAST_WORD = Pattern.compile("(?:[A-Z]|(?<![a-z]))[a-z]++$");
    private static final Pattern ALREADY_PLURAL = Pattern.compile(".*[^suia]s|people|children");

    private FieldNames() {}

    /** {@code OrderLine} gives {@code orderLine}, and {@code URLInfo} gives {@code urlInfo}. */
    static String camelCase(String name) {
        int capitals = 0;
        while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
            capitals++;
        }
        boolean lastStartsWord =
                capitals > 1 && capitals < name.length() && Character.isLowerCase(name.charAt(capitals));
        int end = lastStartsWord ? capitals - 1 : capitals;
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }

    /** A camel-case name with its last word in the plural: {@code salesPerson} gives {@code salesPeople}. */
    static String plural(String name) {
        Matcher last = LAST_WORD.matcher(name);
        if (!last.find()) {
            return name + "s";
        }
        String word = last.group().toLowerCase(Locale.ROOT);
        String plural =
                ALREADY_PLURAL.matcher(word).matches() ? word : word.equals("person") ? "people" : Plurals.of(word);
        return name.substring(0, last.start()) + (word.equals(last.group()) ? plural : Words.capitalize(plural));
    }
}
