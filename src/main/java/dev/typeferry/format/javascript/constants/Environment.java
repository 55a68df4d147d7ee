package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Scope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters and constants of the calls under way, in front of the scope of a file. */
public final class Environment {
    private final Scope scope;
    private final Map<String, Value> locals = new HashMap<>();
    private final @Nullable Environment outer;

    private Environment(Scope scope, @Nullable Environment outer) {
        this.scope = scope;
        this.outer = outer;
    }

    Scope scope() {
        return scope;
    }

    Map<String, Value> locals() {
        return locals;
    }

    static Environment of(Scope scope) {
        return new Environment(scope, null);
    }

    Environment enter() {
        return new Environment(scope, this);
    }

    /** Assigns to a parameter or local variable, and returns whether there is one of that name. */
    boolean replace(String name, Value value) {
        for (Environment level = this; level != null; level = level.outer) {
            if (level.locals.replace(name, value) != null) {
                return true;
            }
        }
        return false;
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
