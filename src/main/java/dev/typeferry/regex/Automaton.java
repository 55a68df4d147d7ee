package dev.typeferry.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern as a nondeterministic finite automaton that reads a whole text. A lookaround, a word boundary or a
 * backreference has none, so there it errs to a chosen side.
 */
final class Automaton {
    private static final int MOST_STATES = 20_000;
    private static final int MATCHED = 0;
    private static final IntPredicate ANY = CharacterSets.range(0, Character.MAX_CODE_POINT);

    /** Goes on to {@code next} by reading a character of {@code set}, or without reading where that is null. */
    private record State(@Nullable IntPredicate set, Term.@Nullable Anchor anchor, List<Integer> next) {}

    private final List<State> states = new ArrayList<>();
    private final boolean generous;
    private final Regex.Meter meter;
    private final int start;

    /** A generous automaton accepts at least what the pattern does, and any other at most that. */
    Automaton(Regex regex, boolean generous, Regex.Meter meter) {
        this.generous = generous;
        this.meter = meter;
        add(ANY, List.of(MATCHED));
        this.start = anyText(link(regex.whole, MATCHED));
    }

    BitSet start() {
        return only(start);
    }

    Stream<IntPredicate> sets() {
        return states.stream().map(State::set).filter(Objects::nonNull).distinct();
    }

    /** Whether a text that led to these states is accepted if it ends here. */
    boolean accepts(BitSet reached, boolean atStart) {
        return closure(reached, atStart, true).get(MATCHED);
    }

    /** The states that follow without reading. */
    BitSet closure(BitSet reached, boolean atStart, boolean atEnd) {
        BitSet all = (BitSet) reached.clone();
        Deque<Integer> open = new ArrayDeque<>(reached.stream().boxed().toList());
        while (!open.isEmpty()) {
            meter.step();
            State state = states.get(open.remove());
            Term.Anchor anchor = state.anchor();
            if (state.set() == null && (anchor == null || (anchor.start() ? atStart : atEnd))) {
                for (int next : state.next()) {
                    if (!all.get(next)) {
                        all.set(next);
                        open.add(next);
                    }
                }
            }
        }
        return all.get(MATCHED) ? only(MATCHED) : all;
    }

    BitSet read(BitSet closure, int character) {
        BitSet reached = new BitSet();
        meter.step();
        for (int at = closure.nextSetBit(0); at >= 0; at = closure.nextSetBit(at + 1)) {
            State state = states.get(at);
            if (state.set() != null && state.set().test(character)) {
                reached.set(state.next().get(0));
            }
        }
        return reached;
    }

    private int link(Term term, int next) {
        meter.step();
        if (states.size() > MOST_STATES) {
            return unknown(next);
        } else if (term instanceof Term.Single single) {
            return add(single.set(), List.of(next));
        } else if (term instanceof Term.Sequence sequence) {
            int first = next;
            for (int i = sequence.terms().size() - 1; i >= 0; i--) {
                first = link(sequence.terms().get(i), first);
            }
            return first;
        } else if (term instanceof Term.Choice choice) {
            return add(
                    null,
                    choice.alternatives().stream().map(each -> link(each, next)).toList());
        } else if (term instanceof Term.Capture capture) {
            return link(capture.body(), next);
        } else if (term instanceof Term.Anchor anchor) {
            states.add(new State(null, anchor, List.of(next)));
            return states.size() - 1;
        }
        return term instanceof Repetition repetition
                ? repeat(repetition.body(), repetition.min(), repetition.max(), next)
                : unknown(next);
    }

    private int repeat(Term body, int min, int max, int next) {
        if (min > MOST_STATES || (max > MOST_STATES && max != Repetition.UNBOUNDED)) {
            return unknown(next);
        }
        int first = next;
        if (max == Repetition.UNBOUNDED) {
            List<Integer> ways = new ArrayList<>(List.of(next));
            first = add(null, ways);
            ways.add(link(body, first));
        } else {
            for (int round = min; round < max; round++) {
                first = add(null, List.of(next, link(body, first)));
            }
        }
        for (int round = 0; round < min; round++) {
            first = link(body, first);
        }
        return first;
    }

    private int unknown(int next) {
        return generous ? anyText(next) : add(null, List.of());
    }

    private int anyText(int next) {
        int fork = add(null, List.of(next, states.size() + 1));
        add(ANY, List.of(fork));
        return fork;
    }

    private int add(@Nullable IntPredicate set, List<Integer> next) {
        states.add(new State(set, null, next));
        return states.size() - 1;
    }

    private static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }
}
