package dev.typeferry.analysis.inclusion;

import dev.typeferry.tree.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A condition or its negation. {@link Formulas} makes each once, so two are equal only if they are the same object. */
final class Formula {
    static final Formula TRUE = new Formula(0, new Condition.All(List.of()));
    static final Formula FALSE = TRUE.not();

    final int id;
    final Condition condition;
    final boolean negated;
    private final Formula opposite;

    /** Takes this id and the next. */
    Formula(int id, Condition condition) {
        this.id = id;
        this.condition = condition;
        this.negated = false;
        this.opposite = new Formula(this);
    }

    private Formula(Formula opposite) {
        this.id = opposite.id + 1;
        this.condition = opposite.condition;
        this.negated = true;
        this.opposite = opposite;
    }

    Formula not() {
        return opposite;
    }

    /** The parts that must all hold: itself, unless it is an "and". */
    List<Formula> conjuncts() {
        return !negated && condition instanceof Condition.All all ? all.parts() : List.of(this);
    }

    /** The values to which it is limited, if it has a plain list of them. */
    Optional<Set<JsonValue>> listed() {
        return conjuncts().stream()
                .filter(part -> !part.negated && part.condition instanceof Condition.Listed)
                .map(part -> Collections.unmodifiableSet(((Condition.Listed) part.condition).values()))
                .findFirst();
    }

    boolean isTrue() {
        return id == TRUE.id;
    }

    boolean isFalse() {
        return id == FALSE.id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && id == that.id;
    }

    @Override
    public int hashCode() {
        // Spread, or the lists of small ids that key the table of formulas would collide.
        int mixed = id * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }
}
