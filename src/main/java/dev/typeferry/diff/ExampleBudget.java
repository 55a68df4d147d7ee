package dev.typeferry.diff;

import java.util.HashMap;
import java.util.Map;

/** Each example repeats all that its type requires, so those of a wide type's many changes would cost its square. */
final class ExampleBudget {
    private static final long PER_TYPE = 512 << 10;
    private static final long IN_ALL = 16 << 20;

    /** Even a short one is checked against the whole type. */
    private static final long LEAST = 2 << 10;

    private final Map<String, Long> spent = new HashMap<>();
    private long spentInAll;

    boolean isSpent(String type) {
        return spentInAll >= IN_ALL || spent.getOrDefault(type, 0L) >= PER_TYPE;
    }

    void spend(String type, long characters) {
        spent.merge(type, Math.max(characters, LEAST), Long::sum);
        spentInAll += characters;
    }
}
