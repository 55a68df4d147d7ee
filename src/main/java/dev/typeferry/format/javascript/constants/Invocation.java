package dev.typeferry.format.javascript.constants;

import dev.typeferry.text.Span;
import java.util.List;

/** A call of a function or a method, with the values of its arguments. */
public record Invocation(String name, List<Value> arguments, Span span) {
    public Value argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Value.Undefined.UNDEFINED;
    }
}
