package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.typescript.evaluation.Shape.Literal;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instances of generics that lead to a place in the output, for telling a generic that never stops growing.
 *
 * @param textLength the length of the arguments that are strings
 * @param otherArguments the arguments that are not
 */
record Trail(
        Symbol generic,
        int argumentDepth,
        int textLength,
        List<Identities.Identity> otherArguments,
        @Nullable Trail outer) {
    private static final int MOST_GROWTHS = 4;
    private static final int LONGEST_LOOK_BACK = 100;

    static Trail extend(@Nullable Trail trail, Named instance, Identities identities) {
        int textLength = 0;
        List<Identities.Identity> others = new ArrayList<>();
        for (Shape argument : instance.arguments) {
            if (argument instanceof Literal literal && literal.value() instanceof JsonString text) {
                textLength += text.value().length();
            } else {
                others.add(identities.of(argument));
            }
        }
        Trail longer = new Trail(instance.symbol, identities.of(instance).depth, textLength, others, trail);
        if (longer.growths() >= MOST_GROWTHS) {
            throw Unevaluable.everGrowing(instance.symbol.name());
        }
        return longer;
    }

    private int growths() {
        int growths = 0;
        Trail smallest = this;
        Trail earlier = outer;
        for (int steps = 0; earlier != null && steps < LONGEST_LOOK_BACK; steps++, earlier = earlier.outer) {
            if (earlier.generic.equals(generic) && earlier.isSmallerThan(smallest)) {
                smallest = earlier;
                growths++;
            }
        }
        return growths;
    }

    /** A longer string counts only if nothing else changes: a path that grows while a type is walked does end. */
    private boolean isSmallerThan(Trail other) {
        return argumentDepth < other.argumentDepth
                || (textLength < other.textLength && otherArguments.equals(other.otherArguments));
    }
}
