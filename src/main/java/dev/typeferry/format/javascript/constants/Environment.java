package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Scope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters and constants of the calls under way, in front of the scope of a file. */
public record Environment(
        Scope scope, Map<String, Value> locals, @Nullable Environment outer) {
    static Environment of(Scope scope) {
        return new Environment(scope, new HashMap<>(), null);
    }

    Environment enter() {
        return new Environment(scope, new HashMap<>(), this);
    }

    @Nullable
    Value find(String name) {
        Value found = null;
        for (Environment level = this; found == null && level != null; level = level.outer) {
            found = level.locals.get(name);
        }
        return found;
    }
}
