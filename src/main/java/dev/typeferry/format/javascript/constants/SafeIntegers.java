package dev.typeferry.format.javascript.constants;

import dev.typeferry.model.Constraint;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import java.util.List;

/** The integers that JavaScript holds exactly. */
public final class SafeIntegers {
    public static final JsonNumber MOST = JsonNumber.of((1L << 53) - 1);
    public static final JsonNumber LEAST = JsonNumber.of(1 - (1L << 53));

    private SafeIntegers() {}

    /** Whether the bounds of a number keep it among them. */
    public static boolean include(List<Constraint> constraints) {
        return hasBoundWithin(LEAST, 1, constraints) && hasBoundWithin(MOST, -1, constraints);
    }

    private static boolean hasBoundWithin(JsonNumber limit, int direction, List<Constraint> constraints) {
        return Lists.any(
                constraints,
                bound -> bound.keyword().direction() == direction
                        && ((JsonNumber) bound.value()).compareTo(limit) * direction >= 0);
    }
}
