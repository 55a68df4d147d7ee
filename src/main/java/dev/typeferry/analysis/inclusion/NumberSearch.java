package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a number that meets plain conditions: as near to zero, and with as few decimals, as they allow. */
final class NumberSearch {
    /** Arithmetic on a number such as 1e999999999 would take all the memory. */
    private static final int LARGEST_SCALE = 2000;

    private static final int MOST_DECIMALS = 30;
    private static final int TRIES_PER_DECIMAL = 4;

    private final ValueSearch search;
    private final List<Formula> plain;
    private final List<BigDecimal> nonFactors = new ArrayList<>();
    private @Nullable Set<JsonValue> listed;
    private @Nullable BigDecimal lowest;
    private @Nullable BigDecimal highest;
    private @Nullable BigDecimal step;
    private int excluded;

    NumberSearch(ValueSearch search, List<Formula> plain) {
        this.search = search;
        this.plain = plain;
        plain.forEach(this::note);
    }

    static BigDecimal tame(JsonNumber number) {
        BigDecimal value = number.value();
        if (Math.abs((long) value.scale()) > LARGEST_SCALE) {
            throw new SearchBudget.Spent();
        }
        return value;
    }

    private void note(Formula formula) {
        if (formula.condition instanceof Condition.Listed list) {
            listed = formula.negated ? listed : list.values();
            excluded += list.values().size();
        } else if (formula.condition instanceof Condition.Above above) {
            BigDecimal bound = tame(above.bound());
            if (formula.negated) {
                highest = highest == null ? bound : highest.min(bound);
            } else {
                lowest = lowest == null ? bound : lowest.max(bound);
            }
        } else if (formula.condition instanceof Condition.MultipleOf multiple) {
            BigDecimal factor = tame(multiple.factor());
            if (formula.negated) {
                nonFactors.add(factor);
            } else {
                step = step == null ? factor : leastCommonMultiple(step, factor);
            }
        }
    }

    Answer find() {
        if (listed != null) {
            return search.membership.firstThatMeets(listed, plain);
        } else if (lowest != null && highest != null && lowest.compareTo(highest) >= 0) {
            return attempt(lowest);
        } else if (step != null) {
            return multipleOf(step, Long.MAX_VALUE);
        }
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            Answer answer = multipleOf(BigDecimal.ONE.movePointLeft(decimals), TRIES_PER_DECIMAL + (long) excluded);
            if (answer.isFound()) {
                return answer;
            }
        }
        return Answer.UNKNOWN;
    }

    /** Tries the multiples within the bounds, outward from the one nearest to zero. */
    private Answer multipleOf(BigDecimal unit, long tries) {
        if (Lists.any(nonFactors, factor -> unit.remainder(factor).signum() == 0)) {
            return Answer.NONE;
        }
        BigDecimal up = BigDecimal.ZERO;
        if (lowest != null && lowest.signum() > 0) {
            up = lowest.divide(unit, 0, RoundingMode.CEILING).multiply(unit);
        } else if (highest != null && highest.signum() < 0) {
            up = highest.divide(unit, 0, RoundingMode.FLOOR).multiply(unit);
        }
        BigDecimal down = up;
        for (long tried = 0; tried < tries && (isWithin(up) || isWithin(down)); tried++) {
            Answer answer = Answer.first(List.of(up, down), this::attempt);
            if (answer.isFound()) {
                return answer;
            }
            up = up.add(unit);
            down = down.subtract(unit);
        }
        return Answer.NONE;
    }

    private boolean isWithin(BigDecimal value) {
        return (lowest == null || value.compareTo(lowest) >= 0) && (highest == null || value.compareTo(highest) <= 0);
    }

    private Answer attempt(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        return search.membership.firstThatMeets(
                List.of(JsonNumber.of(shortest.setScale(Math.max(shortest.scale(), 0)))), plain);
    }

    private static BigDecimal leastCommonMultiple(BigDecimal first, BigDecimal second) {
        int scale = Math.max(first.scale(), second.scale());
        BigInteger a = first.setScale(scale).unscaledValue();
        BigInteger b = second.setScale(scale).unscaledValue();
        return new BigDecimal(a.divide(a.gcd(b)).multiply(b), scale);
    }
}
