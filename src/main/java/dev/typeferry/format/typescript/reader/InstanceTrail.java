package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.Unevaluable;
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
record InstanceTrail(
        Symbol generic,
        int argumentDepth,
        int textLength,
        List<ShapeIds.Id> otherArguments,
        @Nullable InstanceTrail outer) {
    private static final int MOST_GROWTHS = 4;
    private static final int LONGEST_LOOK_BACK = 100;

    static InstanceTrail extend(@Nullable InstanceTrail trail, Named instance, ShapeIds ids) {
        int textLength = 0;
        List<ShapeIds.Id> others = new ArrayList<>();
        for (TsShape argument : instance.arguments) {
            if (argument instanceof Literal literal && literal.value() instanceof JsonString text) {
                textLength += text.value().length();
            } else {
                others.add(ids.of(argument));
            }
        }
        InstanceTrail longer = new InstanceTrail(instance.symbol, ids.of(instance).depth, textLength, others, trail);
        if (longer.growths() >= MOST_GROWTHS) {
            throw Unevaluable.everGrowing(instance.symbol.name());
        }
        return longer;
    }

    private int growths() {
        int growths = 0;
        InstanceTrail smallest = this;
        InstanceTrail earlier = outer;
        for (int steps = 0; earlier != null && steps < LONGEST_LOOK_BACK; steps++, earlier = earlier.outer) {
            if (earlier.generic.equals(generic) && earlier.isSmallerThan(smallest)) {
                smallest = earlier;
                growths++;
            }
        }
        return growths;
    }

    /** A longer string counts only if nothing else changes: a path that grows while a type is walked does end. */
    private boolean isSmallerThan(InstanceTrail other) {
        return argumentDepth < other.argumentDepth
                || (textLength < other.textLength && otherArguments.equals(other.otherArguments));
    }
}
