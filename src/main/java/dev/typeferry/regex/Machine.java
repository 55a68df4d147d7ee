package dev.typeferry.regex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The state of one match. It backtracks through a trail on the heap, so long texts need no stack. */
final class Machine {
    static final int UNSET = -1;

    private final String text;
    private final int[] registers;
    private final Regex.Meter meter;
    private int position;
    private int memo;

    /** An entry is a fork (a step, its position and its memo) or, without a step, a register and its old value. */
    private @Nullable Step[] trailSteps = new Step[8];

    private int[] trailValues = new int[16];
    private int trailSize;

    Machine(String text, int registerCount, Regex.Meter meter) {
        this.text = text;
        this.registers = new int[registerCount];
        this.meter = meter;
        Arrays.fill(registers, UNSET);
    }

    /** Tries a pattern at a place. Once it has matched, no other way through it is tried. */
    boolean matchesAt(Step start, int at) {
        int base = trailSize;
        int before = position;
        position = at;
        Step step = start;
        while (step != null && !step.equals(Step.MATCHED)) {
            meter.step();
            Step next = step.run(this);
            step = next != null ? next : backtrack(base);
        }
        dropForks(base);
        position = before;
        return step != null;
    }

    int position() {
        return position;
    }

    /** The number that the fork which was just resumed carried. */
    int memo() {
        return memo;
    }

    /** The character after the position, or before it; {@link #UNSET} at the end of the text. */
    int peek(boolean backward) {
        if (backward) {
            return position > 0 ? text.codePointBefore(position) : UNSET;
        }
        return position < text.length() ? text.codePointAt(position) : UNSET;
    }

    boolean consume(IntPredicate set, boolean backward) {
        meter.step();
        int character = peek(backward);
        if (character == UNSET || !set.test(character)) {
            return false;
        }
        position += backward ? -Character.charCount(character) : Character.charCount(character);
        return true;
    }

    /** Consumes another copy of the text between two positions. */
    boolean consumeCopy(int from, int to, boolean backward) {
        int copy = backward ? position - (to - from) : position;
        if (copy < 0 || copy + (to - from) > text.length()) {
            return false;
        }
        for (int i = 0; i < to - from; i++) {
            meter.step();
            if (text.charAt(from + i) != text.charAt(copy + i)) {
                return false;
            }
        }
        position = backward ? copy : copy + (to - from);
        return true;
    }

    int get(int register) {
        return registers[register];
    }

    void set(int register, int value) {
        meter.step();
        if (registers[register] != value) {
            push(null, register, registers[register]);
            registers[register] = value;
        }
    }

    /** Remembers a step to resume at this position if what comes first fails. */
    void fork(Step alternative, int memo) {
        push(alternative, position, memo);
    }

    private void push(@Nullable Step step, int first, int second) {
        if (trailSize == trailSteps.length) {
            meter.hold(trailSize * 2);
            trailSteps = Arrays.copyOf(trailSteps, trailSize * 2);
            trailValues = Arrays.copyOf(trailValues, trailSize * 4);
        }
        trailSteps[trailSize] = step;
        trailValues[2 * trailSize] = first;
        trailValues[2 * trailSize + 1] = second;
        trailSize++;
    }

    private @Nullable Step backtrack(int base) {
        while (trailSize > base) {
            Step step = trailSteps[--trailSize];
            if (step != null) {
                position = trailValues[2 * trailSize];
                memo = trailValues[2 * trailSize + 1];
                return step;
            }
            registers[trailValues[2 * trailSize]] = trailValues[2 * trailSize + 1];
        }
        return null;
    }

    private void dropForks(int base) {
        int end = trailSize;
        trailSize = base;
        for (int entry = base; entry < end; entry++) {
            if (trailSteps[entry] == null) {
                push(null, trailValues[2 * entry], trailValues[2 * entry + 1]);
            }
        }
    }
}
