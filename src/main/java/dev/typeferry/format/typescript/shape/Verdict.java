package dev.typeferry.format.typescript.shape;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a question about types: yes, no or unknown.
 *
 * @param doubt why it is unknown; null if it is known
 */
public record Verdict(boolean isYes, @Nullable Unresolved doubt) {
    public static final Verdict YES = new Verdict(true, null);
    public static final Verdict NO = new Verdict(false, null);

    public static Verdict of(boolean yes) {
        return yes ? YES : NO;
    }

    public static Verdict unknown(Unresolved doubt) {
        return new Verdict(false, doubt);
    }

    public boolean isNo() {
        return !isYes && doubt == null;
    }

    /** No if either is no, even if the other is unknown. */
    public Verdict and(Supplier<Verdict> other) {
        if (isNo()) {
            return this;
        }
        Verdict next = other.get();
        return isYes || next.isNo() ? next : this;
    }

    /** Yes if either is yes, even if the other is unknown. */
    public Verdict or(Supplier<Verdict> other) {
        if (isYes) {
            return this;
        }
        Verdict next = other.get();
        return isNo() || next.isYes ? next : this;
    }

    public static <T> Verdict all(Iterable<T> items, Function<T, Verdict> question) {
        Verdict verdict = YES;
        for (T item : items) {
            Verdict next = question.apply(item);
            if (next.isNo()) {
                return next;
            }
            verdict = verdict.isYes ? next : verdict;
        }
        return verdict;
    }

    public static <T> Verdict any(Iterable<T> items, Function<T, Verdict> question) {
        Verdict verdict = NO;
        for (T item : items) {
            Verdict next = question.apply(item);
            if (next.isYes) {
                return next;
            }
            verdict = verdict.isNo() ? next : verdict;
        }
        return verdict;
    }

    /** The question for each index below a count. */
    public static Verdict all(int count, Function<Integer, Verdict> question) {
        return all(IntStream.range(0, count).boxed().toList(), question);
    }
}
