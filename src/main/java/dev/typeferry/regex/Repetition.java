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
        return machine -> {
            machine.set(register, 0);
            return loop;
        };
    }

    /** Takes all the characters that it can and gives them back one by one, with a single entry on the trail. */
    private Step run(IntPredicate set, Step next, boolean backward) {
        Step giveBack = new Step() {
            @Override
            public Step run(Machine machine) {
                machine.consume(character -> true, !backward);
                if (machine.memo() > 1) {
                    machine.fork(this, machine.memo() - 1);
                }
                return next;
            }
        };
        return machine -> {
            int count = 0;
            while (count < max && machine.consume(set, backward)) {
                count++;
            }
            if (count > min) {
                machine.fork(giveBack, count - min);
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
            this.round = machine -> {
                machine.set(register + 1, machine.position());
                captures.forEach(group -> machine.set(group + 1, Machine.UNSET));
                return first;
            };
            this.either = greedy ? Term.either(round, next) : Term.either(next, round);
        }

        @Override
        public Step run(Machine machine) {
            int rounds = machine.get(register);
            if (rounds < min) {
                return round;
            }
            return rounds < max ? either : next;
        }

        /** An optional round that consumed nothing fails, or the loop would never end. */
        private @Nullable Step endRound(Machine machine) {
            int rounds = machine.get(register);
            if (rounds >= min && machine.position() == machine.get(register + 1)) {
                return null;
            }
            if (rounds < min || max != UNBOUNDED) {
                machine.set(register, rounds + 1);
            }
            return this;
        }
    }
}
