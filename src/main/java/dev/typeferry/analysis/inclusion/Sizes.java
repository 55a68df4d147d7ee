package dev.typeferry.analysis.inclusion;

import java.util.List;

/** The sizes that plain conditions leave to a string, a list or an object. */
record Sizes(long min, long max) {
    static Sizes of(List<Formula> plain) {
        long min = 0;
        long max = Long.MAX_VALUE;
        for (Formula formula : plain) {
            if (formula.condition instanceof Condition.AtLeast least) {
                min = formula.negated ? min : Math.max(min, least.size());
                max = formula.negated ? Math.min(max, least.size() - 1) : max;
            }
        }
        return new Sizes(min, max);
    }
}
