package dev.typeferry.format.java.symbols;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The list of the annotations that the reader knows, from {@code known-annotations.txt}, which explains its notation. */
public final class KnownAnnotations {
    /**
     * An annotation on the list.
     *
     * @param name with the annotation around it, as in {@code Builder.Default}
     * @param elements the values that each may have, or none for any
     */
    public record Entry(Origin origin, List<String> packages, String name, Map<String, List<String>> elements) {
        private static final Set<String> OF_CONSTRAINTS = Set.of("message", "groups", "payload");

        public boolean hasElement(String element) {
            // Lombok has javac take onMethod_ for onMethod.
            return (origin == Origin.HARMLESS && elements.isEmpty())
                    || elements.containsKey(
                            element.endsWith("_") ? element.substring(0, element.length() - 1) : element)
                    || elements.containsKey(ANY)
                    || (origin == Origin.CONSTRAINT && OF_CONSTRAINTS.contains(element));
        }

        public boolean hasValue(String element, String value) {
            List<String> values = elements.getOrDefault(element, List.of());
            return values.isEmpty() || values.contains(value);
        }
    }

    private static final String ANY = "*";
    private static final Pattern ITEM = Pattern.compile("#.*|\\[(\\w+) ([^]]+)]|([\\w.*]+)(?:\\(([^)]*)\\))?");
    private static final List<Entry> ALL = load();
    private static final Map<String, List<Entry>> BY_NAME = ALL.stream().collect(Collectors.groupingBy(Entry::name));

    private KnownAnnotations() {}

    public static List<Entry> all() {
        return ALL;
    }

    /** The entry for a name with its package. */
    static @Nullable Entry find(String packageName, String name) {
        Entry exact = first(name, entry -> entry.packages.contains(packageName) || entry.packages.contains(ANY));
        return exact != null
                ? exact
                : first(ANY, entry -> Lists.any(entry.packages, top -> (packageName + ".").startsWith(top + ".")));
    }

    /** The entry for a name without a package: that of a wildcard import, or else the first, as for a pasted class. */
    static @Nullable Entry guess(String name, List<String> wildcards) {
        Entry imported = first(name, entry -> !Collections.disjoint(entry.packages, wildcards));
        return imported != null ? imported : first(name, entry -> true);
    }

    private static @Nullable Entry first(String name, Predicate<Entry> test) {
        return Lists.find(BY_NAME.getOrDefault(name, List.of()), test);
    }

    private static List<Entry> load() {
        List<Entry> entries = new ArrayList<>();
        Origin origin = Origin.OTHER;
        List<String> packages = List.of();
        for (Matcher item = ITEM.matcher(Resources.beside(KnownAnnotations.class, "known-annotations.txt"));
                item.find(); ) {
            if (item.group(1) != null) {
                origin = Origin.valueOf(item.group(1));
                packages = List.of(item.group(2).split("\\s+"));
            } else if (item.group(3) != null) {
                entries.add(new Entry(origin, packages, item.group(3), elements(item.group(4))));
            }
        }
        return List.copyOf(entries);
    }

    private static Map<String, List<String>> elements(@Nullable String written) {
        Map<String, List<String>> elements = new LinkedHashMap<>();
        for (String element : written == null ? new String[0] : written.split("\\s+")) {
            List<String> nameAndValues = List.of(element.split("[=|]"));
            elements.put(nameAndValues.get(0), nameAndValues.subList(1, nameAndValues.size()));
        }
        return elements;
    }
}
