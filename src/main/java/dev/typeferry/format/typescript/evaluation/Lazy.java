package dev.typeferry.format.typescript.evaluation;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first asked for. Asking for it while it is computed is a cycle. */
final class Lazy<T> {
    private final Supplier<T> work;
    private final Budget budget;
    private @Nullable T value;
    private @Nullable Unevaluable failure;
    private boolean underWay;

    Lazy(Supplier<T> work, Budget budget) {
        this.work = work;
        this.budget = budget;
    }

    T get() {
        if (value != null) {
            return value;
        } else if (failure != null) {
            throw failure;
        } else if (underWay) {
            throw Unevaluable.circular();
        }
        budget.compute(this);
        return Objects.requireNonNull(value);
    }

    boolean isUnderWay() {
        return underWay;
    }

    void setUnderWay(boolean underWay) {
        this.underWay = underWay;
    }

    void run() {
        underWay = true;
        try {
            value = work.get();
        } finally {
            underWay = false;
        }
    }

    /** Remembers a failure, so that the next to ask does not spend a budget on it again. */
    void fail(Unevaluable cause) {
        failure = cause;
        underWay = false;
    }
}
