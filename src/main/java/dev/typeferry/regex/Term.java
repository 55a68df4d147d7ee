package dev.typeferry.regex;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** A piece of a pattern, which becomes steps once it is known what follows it. */
@FunctionalInterface
interface Term {

    /** Makes the steps that match this term and go on with {@code next}. Inside a lookbehind they run backward. */
    Step link(Step next, boolean backward);

    static Step either(Step first, Step second) {
        return matcher -> {
            matcher.addChoicePoint(second, 0);
            return first;
        };
    }

    static Term assertion(Predicate<Backtracker> holds) {
        return (next, backward) -> matcher -> holds.test(matcher) ? next : null;
    }

    static Term lookAround(Term body, boolean behind, boolean negated) {
        return (next, backward) -> {
            Step start = body.link(Step.MATCHED, behind);
            return matcher -> matcher.matchesAt(start, matcher.position()) != negated ? next : null;
        };
    }

    /** Matches what a group captured, which is nothing if it took no part. */
    static Term backreference(IntSupplier group) {
        return (next, backward) -> {
            int register = group.getAsInt();
            return matcher -> {
                int began = matcher.get(register);
                int ended = matcher.get(register + 1);
                boolean matches = ended == Backtracker.UNSET
                        || matcher.consumeCopy(Math.min(began, ended), Math.max(began, ended), backward);
                return matches ? next : null;
            };
        };
    }

    record Sequence(List<Term> terms) implements Term {
        @Override
        public Step link(Step next, boolean backward) {
            Step first = next;
            for (int i = 0; i < terms.size(); i++) {
                first = terms.get(backward ? i : terms.size() - 1 - i).link(first, backward);
            }
            return first;
        }
    }

    record Choice(List<Term> alternatives) implements Term {
        @Override
        public Step link(Step next, boolean backward) {
            Step rest = alternatives.get(alternatives.size() - 1).link(next, backward);
            for (int i = alternatives.size() - 2; i >= 0; i--) {
                rest = either(alternatives.get(i).link(next, backward), rest);
            }
            return rest;
        }
    }

    /** Keeps in a register where the body began, and in the one after it where it ended. */
    record Capture(Term body, int register) implements Term {
        @Override
        public Step link(Step next, boolean backward) {
            return mark(register, body.link(mark(register + 1, next), backward));
        }

        private static Step mark(int register, Step next) {
            return matcher -> {
                matcher.set(register, matcher.position());
                return next;
            };
        }
    }

    /** The start of the text, or its end. */
    record Anchor(boolean start) implements Term {
        @Override
        public Step link(Step next, boolean backward) {
            return matcher -> matcher.peek(start) == Backtracker.UNSET ? next : null;
        }
    }

    /** One character of a set. */
    record Single(IntPredicate set) implements Term {
        @Override
        public Step link(Step next, boolean backward) {
            return matcher -> matcher.consume(set, backward) ? next : null;
        }
    }
}
