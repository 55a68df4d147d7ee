package dev.typeferry.format.typescript.shape;

import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * Bounds the steps and the stack that evaluation takes.
 *
 * <p>Declarations may depend on each other in chains of any length. So when a lazy value is needed deep in the stack,
 * the work that needs it is set aside, the value is computed from an empty stack, and the work starts again.
 */
public final class StepBudget {
    private static final int STEPS_PER_TYPE = 1_000_000;
    private static final int STEPS_PER_NODE = 20;
    private static final int POSTPONING_DEPTH = 50;

    private static final class Postponement extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** The value that was needed, and then those that were waiting for it. */
        final transient List<Lazy<?>> needed = new ArrayList<>();

        Postponement(Lazy<?> needed) {
            super(null, null, false, false);
            this.needed.add(needed);
        }
    }

    private final Job job;
    private final Deque<Lazy<?>> waiting = new ArrayDeque<>();
    private Span place = Span.NONE;
    private int steps;
    private int depth;

    public StepBudget(Job job) {
        this.job = job;
    }

    /** Starts a fresh allowance for the member or declaration at a place. */
    public void start(Span newPlace) {
        place = newPlace;
        steps = 0;
        depth = 0;
    }

    /** The member or declaration that is being evaluated. */
    public Span place() {
        return place;
    }

    /** Counts work that leaves nothing behind, such as comparing. */
    public void spend(int count) {
        job.tick();
        steps += count;
        if (steps > STEPS_PER_TYPE) {
            throw Unevaluable.tooComplex();
        }
    }

    /** Counts types and members that the source does not spell out. */
    public void create(int nodes) {
        job.expand(nodes, place, "Evaluating the types");
        spend(Math.min(nodes, STEPS_PER_TYPE) * STEPS_PER_NODE);
    }

    /** Counts members that one type takes over from another, which costs little. */
    public void copy(int members) {
        job.expand(members, place, "Inheriting and merging members");
        spend(members);
    }

    public void enter() {
        if (job.isTooDeep(++depth - POSTPONING_DEPTH)) {
            throw Unevaluable.tooComplex();
        }
    }

    public void leave() {
        depth--;
    }

    /** Asks a question while a lazy value is computed. The answer is no if it depends on that very value. */
    public boolean holdsUnlessCircular(Supplier<Boolean> question) {
        int outerDepth = depth;
        try {
            return question.get();
        } catch (Unevaluable failure) {
            if (!failure.isCircular()) {
                throw failure;
            }
            depth = outerDepth;
            return false;
        }
    }

    public <T> Lazy<T> lazy(Supplier<T> work) {
        return new Lazy<>(work, this);
    }

    void compute(Lazy<?> value) {
        if (waiting.isEmpty()) {
            computeOutermost(value);
        } else if (depth > POSTPONING_DEPTH) {
            throw new Postponement(value);
        } else {
            enter();
            try {
                value.run();
            } catch (Postponement postponement) {
                // Started again this deep, it might build its parts anew and be set aside for them each time.
                postponement.needed.add(value);
                throw postponement;
            }
            leave();
        }
    }

    private void computeOutermost(Lazy<?> value) {
        int outerDepth = depth;
        waiting.push(value);
        try {
            while (!waiting.isEmpty()) {
                runOrPostpone(waiting.element());
            }
        } catch (Unevaluable failure) {
            waiting.forEach(unfinished -> unfinished.setUnderWay(false));
            waiting.clear();
            value.fail(failure);
            throw failure;
        } finally {
            depth = outerDepth;
        }
    }

    private void runOrPostpone(Lazy<?> value) {
        depth = 0;
        try {
            value.run();
            waiting.pop();
        } catch (Postponement postponement) {
            value.setUnderWay(true);
            for (int i = postponement.needed.size() - 1; i >= 0; i--) {
                postponement.needed.get(i).setUnderWay(true);
                waiting.push(postponement.needed.get(i));
            }
            spend(POSTPONING_DEPTH);
        }
    }
}
