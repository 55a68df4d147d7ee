package dev.typeferry.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other, by numbering those that are taken. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Takes exactly this name, and returns whether it was free. */
    public boolean reserve(String name) {
        return taken.add(name);
    }

    public boolean isTaken(String name) {
        return taken.contains(name);
    }

    /** Takes the name if it is free, and else the first free one of {@code Name2}, {@code Name3} and so on. */
    public String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + (lastNumber.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }
}
