package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Stops a function that calls itself until the limit of depth. All its inner calls become unknown, so that
 * <code>const node = () => z.tuple([node(), node()])</code> gives one tuple and not a tree of them.
 */
final class Recursion {

    /** A helper that takes a callback may be under way a few times without calling itself. */
    private static final int LEAST_REPEATS = 8;

    private final ValidatorLibrary library;

    /** How many calls of each function are under way, by its place. */
    private final Map<Span, Integer> underWay = new HashMap<>();

    private final Set<Span> endless = new HashSet<>();

    Recursion(ValidatorLibrary library) {
        this.library = library;
    }

    Value call(Closure closure, Span place, Supplier<Value> body) {
        Span function = closure.code().span();
        if (endless.contains(function)) {
            return cutOff(place);
        }
        underWay.merge(function, 1, Integer::sum);
        Value result = body.get();
        if (underWay.merge(function, -1, (count, step) -> count == 1 ? null : count + step) == null) {
            endless.remove(function);
        }
        return endless.contains(function) ? cutOff(place) : result;
    }

    void reachLimit() {
        underWay.forEach((function, count) -> {
            if (count >= LEAST_REPEATS) {
                endless.add(function);
            }
        });
    }

    private Unknown cutOff(Span place) {
        return new Unknown(
                Code.CIRCULAR_REFERENCE,
                place,
                "This function calls itself, and no end of that can be seen.",
                library.recursionHint(),
                Unknown.Role.VALIDATOR);
    }
}
