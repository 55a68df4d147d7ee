package dev.typeferry.regex;

import dev.typeferry.text.Resources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * The sets that {@code \p{...}} names in JavaScript. Java's own tables lack many, such as {@code Emoji} and
 * {@code scx=Hira}, and give others another meaning, so they come from a file that {@code unicode-properties.mjs} writes.
 */
final class UnicodeProperties {
    /** For each name, the lengths in base 36 of the runs of code points that are outside and inside the set by turns. */
    private static final Map<String, String> RUNS = load();

    private UnicodeProperties() {}

    static boolean exists(String name) {
        return RUNS.containsKey(shortForm(name));
    }

    /** The characters with a property that {@link #exists}, such as {@code Lu}, {@code Letter} or {@code Script=Greek}. */
    static IntPredicate named(String name) {
        int[] edges = edgesOf(name);
        return character -> {
            int found = Arrays.binarySearch(edges, character);
            return (found >= 0 ? found : -found) % 2 == 0;
        };
    }

    /** The code points at which the set begins and ends by turns. */
    static int[] edgesOf(String name) {
        int[] edges = Arrays.stream(
                        Objects.requireNonNull(RUNS.get(shortForm(name))).split(" "))
                .mapToInt(run -> Integer.parseInt(run, 36))
                .toArray();
        Arrays.parallelPrefix(edges, Integer::sum);
        return edges;
    }

    private static String shortForm(String name) {
        String shortened = name.replace("General_Category=", "gc=")
                .replace("Script_Extensions=", "scx=")
                .replace("Script=", "sc=");
        return RUNS.containsKey("gc=" + shortened) ? "gc=" + shortened : shortened;
    }

    private static Map<String, String> load() {
        Map<String, String> runs = new HashMap<>();
        Resources.beside(UnicodeProperties.class, "unicode-properties.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(": ", 2))
                .forEach(line -> Arrays.stream(line[0].split(" ")).forEach(name -> runs.put(name, line[1])));
        return runs;
    }
}
