package dev.typeferry.regex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The state of one match. Its backtracking stack is on the heap, so a long text cannot overflow the thread's. */
final class Backtracker {
    static final int UNSET = -1;

    private final String text;
    private final int[] registers;
    private final Regex.Meter meter;
    private int position;
    private int spare;

    /** An entry is a choice point (a step, a position and a count) or, without a step, a register and its old value. */
    private @Nullable Step[] stackSteps = new Step[8];

    private int[] stackValues = new int[16];
    private int stackSize;

    Backtracker(String text, int registerCount, Regex.Meter meter) {
        this.text = text;
        this.registers = new int[registerCount];
        this.meter = meter;
        Arrays.fill(registers, UNSET);
    }

    /** Tries a pattern at a place. Once it has matched, no other way through it is tried. */
    boolean matchesAt(Step start, int at) {
        int base = stackSize;
        int before = position;
        position = at;
        Step step = start;
        while (step != null && !step.equals(Step.MATCHED)) {
            meter.step();
            Step next = step.run(this);
            step = next != null ? next : backtrack(base);
        }
        dropChoicePoints(base);
        position = before;
        return step != null;
    }

    int position() {
        return position;
    }

    /** How many more characters the repetition that was just resumed can give up. */
    int spare() {
        return spare;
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
    void addChoicePoint(Step alternative, int spare) {
        push(alternative, position, spare);
    }

    private void push(@Nullable Step step, int first, int second) {
        if (stackSize == stackSteps.length) {
            meter.hold(stackSize * 2);
            stackSteps = Arrays.copyOf(stackSteps, stackSize * 2);
            stackValues = Arrays.copyOf(stackValues, stackSize * 4);
        }
        stackSteps[stackSize] = step;
        stackValues[2 * stackSize] = first;
        stackValues[2 * stackSize + 1] = second;
        stackSize++;
    }

    private @Nullable Step backtrack(int base) {
        while (stackSize > base) {
            Step step = stackSteps[--stackSize];
            if (step != null) {
                position = stackValues[2 * stackSize];
                spare = stackValues[2 * stackSize + 1];
                return step;
            }
            registers[stackValues[2 * stackSize]] = stackValues[2 * stackSize + 1];
        }
        return null;
    }

    private void dropChoicePoints(int base) {
        int end = stackSize;
        stackSize = base;
        for (int entry = base; entry < end; entry++) {
            if (stackSteps[entry] == null) {
                push(null, stackValues[2 * entry], stackValues[2 * entry + 1]);
            }
        }
    }
}
