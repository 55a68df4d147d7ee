package dev.typeferry.regex;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A term with a quantifier.
 *
 * @param register holds the number of rounds, and the one after it where the present round began
 * @param captures the registers of the groups in the body, which each round clears
 */
record Repetition(Term body, int min, int max, boolean greedy, int register, List<Integer> captures) implements Term {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public Step link(Step next, boolean backward) {
        if (greedy && body instanceof Single single) {
            return run(single.set(), next, backward);
        }
        Loop loop = new Loop(next, backward);
        return matcher -> {
            matcher.set(register, 0);
            return loop;
        };
    }

    /** Matches {@code [a-z]*} and the like greedily, with one choice point for the whole run instead of one per character. */
    private Step run(IntPredicate set, Step next, boolean backward) {
        Step shorten = new Step() {
            @Override
            public Step run(Backtracker matcher) {
                matcher.consume(character -> true, !backward);
                if (matcher.spare() > 1) {
                    matcher.addChoicePoint(this, matcher.spare() - 1);
                }
                return next;
            }
        };
        return matcher -> {
            int count = 0;
            while (count < max && matcher.consume(set, backward)) {
                count++;
            }
            if (count > min) {
                matcher.addChoicePoint(shorten, count - min);
            }
            return count < min ? null : next;
        };
    }

    /** Decides between another round and what follows. */
    private final class Loop implements Step {
        private final Step next;
        private final Step round;
        private final Step either;

        Loop(Step next, boolean backward) {
            Step first = body.link(this::endRound, backward);
            this.next = next;
            this.round = matcher -> {
                matcher.set(register + 1, matcher.position());
                captures.forEach(group -> matcher.set(group + 1, Backtracker.UNSET));
                return first;
            };
            this.either = greedy ? Term.either(round, next) : Term.either(next, round);
        }

        @Override
        public Step run(Backtracker matcher) {
            int rounds = matcher.get(register);
            if (rounds < min) {
                return round;
            }
            return rounds < max ? either : next;
        }

        /** An optional round that consumed nothing fails, or the loop would never end. */
        private @Nullable Step endRound(Backtracker matcher) {
            int rounds = matcher.get(register);
            if (rounds >= min && matcher.position() == matcher.get(register + 1)) {
                return null;
            }
            if (rounds < min || max != UNBOUNDED) {
                matcher.set(register, rounds + 1);
            }
            return this;
        }
    }
}
