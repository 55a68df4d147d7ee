package dev.typeferry.analysis.inclusion;

import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.function.Function;

/**
 * What a search for a value came to.
 *
 * @param size about how long the value is as text, which can be far more than it takes in memory
 */
public record Answer(Outcome outcome, JsonValue value, long size) {
    public enum Outcome {
        FOUND,
        /** It is proven that there is no such value. */
        NONE,
        UNKNOWN
    }

    static final Answer NONE = new Answer(Outcome.NONE, JsonNull.NULL, 0);
    static final Answer UNKNOWN = new Answer(Outcome.UNKNOWN, JsonNull.NULL, 0);

    static Answer of(JsonValue value, long size) {
        return new Answer(Outcome.FOUND, value, Math.min(size, Integer.MAX_VALUE));
    }

    static Answer scalar(JsonValue value) {
        return of(
                value,
                value instanceof JsonString text
                        ? text.value().length() + 2
                        : value.toString().length());
    }

    public boolean isFound() {
        return outcome == Outcome.FOUND;
    }

    public boolean isNone() {
        return outcome == Outcome.NONE;
    }

    /** The answer for the union of two sets. */
    Answer or(Answer other) {
        return isFound() || other.isNone() ? this : other;
    }

    /** The first value that any of some ways gives. There is none only if each way has none. */
    static <T> Answer first(Iterable<T> ways, Function<T, Answer> attempt) {
        Answer answer = NONE;
        for (T way : ways) {
            answer = answer.or(attempt.apply(way));
            if (answer.isFound()) {
                break;
            }
        }
        return answer;
    }
}
