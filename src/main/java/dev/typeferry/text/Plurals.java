package dev.typeferry.text;

import java.util.regex.Pattern;
import org.atteo.evo.inflector.English;

/** English plurals. */
public final class Plurals {
    /** The inflector would write "repoes" and "datas". */
    private static final Pattern TAKES_S = Pattern.compile("(?i)info|repo|todo|demo|memo");

    private static final Pattern UNCOUNTED = Pattern.compile("(?i)(meta)?data");

    private Plurals() {}

    /** The plural of a word that is in the singular. */
    public static String of(String word) {
        if (UNCOUNTED.matcher(word).matches()) {
            return word;
        }
        return TAKES_S.matcher(word).matches() ? word + "s" : English.plural(word);
    }
}
