package dev.typeferry.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.atteo.evo.inflector.English;

/** English plurals. */
public final class Plurals {
    /** The inflector would write "repoes" and "datas". */
    private static final Pattern TAKES_S = Pattern.compile("(?i)info|repo|todo|demo|memo");

    private static final Pattern UNCOUNTED = Pattern.compile("(?i)(meta)?data");

    private static final Pattern NO_PLURAL = Pattern.compile(".*(?:ss|us|is|Alias|News|Series|Species)");

    /** Endings of plurals, each with the singular's. The first that fits counts. */
    private static final List<Map.Entry<Pattern, String>> ENDINGS = List.of(
            Map.entry(Pattern.compile("(?<=Child)ren$|(?<=.)List$"), ""),
            Map.entry(Pattern.compile("People$"), "Person"),
            Map.entry(Pattern.compile("(?<=Ind|Vert)ices$"), "ex"),
            Map.entry(Pattern.compile("(?<=Movie|Cookie|Cache)s$"), ""),
            Map.entry(Pattern.compile("(?<=..)ies$"), "y"),
            Map.entry(Pattern.compile("(?<=ss|sh|ch|x|Status|Alias|Bus)es$"), ""),
            Map.entry(Pattern.compile("(?<=..)s$"), ""));

    private Plurals() {}

    /** The plural of a word that is in the singular. */
    public static String of(String word) {
        if (UNCOUNTED.matcher(word).matches()) {
            return word;
        }
        return TAKES_S.matcher(word).matches() ? word + "s" : English.plural(word);
    }

    /** {@code Entries} gives {@code Entry}. A name that is no plural gets the suffix. */
    public static String singular(String name, String suffix) {
        if (!NO_PLURAL.matcher(name).matches()) {
            for (Map.Entry<Pattern, String> ending : ENDINGS) {
                String singular = ending.getKey().matcher(name).replaceFirst(ending.getValue());
                if (!singular.equals(name)) {
                    return singular;
                }
            }
        }
        return name.endsWith(suffix) ? name : name + suffix;
    }
}
