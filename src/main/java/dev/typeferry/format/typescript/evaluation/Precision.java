package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.text.Lists;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How much of a literal its type keeps.
 *
 * @param expected the type that the place asks for. Where that lists literals, a literal stays one
 * @param folds whether {@code 5 * 1024} is 5120, as in an enum, where its type is only a number
 */
record Precision(Level level, @Nullable TsShape expected, boolean folds) {
    /** As for {@code let}: "a" is a string. */
    static final Precision WIDE = new Precision(Level.WIDE, null, false);

    /** As for {@code const}: "a" is "a", but not inside an object or an array. */
    static final Precision OUTERMOST = new Precision(Level.OUTERMOST, null, false);

    /** As with {@code as const}. */
    static final Precision EXACT = new Precision(Level.EXACT, null, false);

    /** For where the value counts and not its type. */
    static final Precision VALUE = EXACT.folding(true);

    enum Level {
        WIDE,
        OUTERMOST,
        EXACT
    }

    boolean isExact() {
        return level == Level.EXACT;
    }

    Precision expecting(@Nullable TsShape type) {
        return new Precision(level, type, folds);
    }

    Precision folding(boolean newFolds) {
        return new Precision(level, expected, newFolds);
    }

    /** The precision of a member or an item. */
    Precision at(TsShape key, Evaluator evaluator) {
        if (isExact() || expected == null) {
            return isExact() ? this : WIDE;
        }
        return WIDE.expecting(evaluator.unions.map(
                expected,
                owner -> Objects.requireNonNullElse(
                        TsShape.isTop(owner.core()) ? null : evaluator.members.find(owner, key), Primitive.NEVER)));
    }

    TsShape of(Literal literal, Unions unions) {
        boolean kept = level != Level.WIDE
                || expects(
                        unions,
                        core -> !(core instanceof Primitive) && Assignability.widened(core) == literal.widened());
        return kept ? literal : literal.widened();
    }

    boolean keepsLiterals(Unions unions) {
        return level != Level.WIDE || expects(unions, Literal.class::isInstance);
    }

    boolean expectsTuple(Unions unions) {
        return expects(unions, TupleShape.class::isInstance);
    }

    private boolean expects(Unions unions, Predicate<TsShape> test) {
        return expected != null && Lists.any(unions.alternatives(expected), each -> test.test(each.core()));
    }
}
