package dev.typeferry.format.typescript.shape;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first asked for. Asking for it while it is computed is a cycle. */
public final class Lazy<T> {
    private final @Nullable Supplier<T> work;
    private final @Nullable StepBudget budget;
    private @Nullable T value;
    private @Nullable Unevaluable failure;
    private boolean underWay;

    Lazy(@Nullable Supplier<T> work, @Nullable StepBudget budget) {
        this.work = work;
        this.budget = budget;
    }

    /** A value that takes no work, and so needs no budget. */
    public static <T> Lazy<T> known(T value) {
        Lazy<T> known = new Lazy<>(null, null);
        known.value = value;
        return known;
    }

    public T get() {
        if (value != null) {
            return value;
        } else if (failure != null) {
            throw failure;
        } else if (underWay) {
            throw Unevaluable.circular();
        }
        Objects.requireNonNull(budget).compute(this);
        return Objects.requireNonNull(value);
    }

    void setUnderWay(boolean underWay) {
        this.underWay = underWay;
    }

    void run() {
        underWay = true;
        try {
            value = Objects.requireNonNull(work).get();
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
