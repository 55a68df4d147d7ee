package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.binding.Symbol;
import org.jspecify.annotations.Nullable;

/** The instances of generics that lead to a place in the output, for telling a generic that never stops growing. */
record Trail(Symbol generic, int argumentDepth, @Nullable Trail outer) {
    private static final int MOST_GROWTHS = 4;
    private static final int LONGEST_LOOK_BACK = 100;

    static Trail extend(@Nullable Trail trail, Named instance, Identities identities) {
        Trail longer = new Trail(instance.symbol, identities.of(instance).depth, trail);
        int growths = 0;
        int smallest = longer.argumentDepth;
        Trail earlier = trail;
        for (int steps = 0; earlier != null && steps < LONGEST_LOOK_BACK; steps++, earlier = earlier.outer) {
            if (earlier.generic.equals(instance.symbol) && earlier.argumentDepth < smallest) {
                smallest = earlier.argumentDepth;
                growths++;
            }
        }
        if (growths >= MOST_GROWTHS) {
            throw Unevaluable.everGrowing(instance.symbol.name());
        }
        return longer;
    }
}
