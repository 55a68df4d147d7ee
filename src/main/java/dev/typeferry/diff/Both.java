package dev.typeferry.diff;

import java.util.function.Function;
import java.util.function.Predicate;

/** Something that each side has. */
record Both<T>(T old, T next) {
    static <T> Both<T> of(Function<Side, T> make) {
        return new Both<>(make.apply(Side.OLD), make.apply(Side.NEW));
    }

    static <T> Both<T> of(Side side, T own, T other) {
        return side == Side.OLD ? new Both<>(own, other) : new Both<>(other, own);
    }

    T get(Side side) {
        return side == Side.OLD ? old : next;
    }

    <R> Both<R> map(Function<T, R> change) {
        return new Both<>(change.apply(old), change.apply(next));
    }

    boolean any(Predicate<T> test) {
        return test.test(old) || test.test(next);
    }

    boolean all(Predicate<T> test) {
        return test.test(old) && test.test(next);
    }

    boolean areEqual() {
        return old.equals(next);
    }
}
