package dev.typeferry.diff;

import dev.typeferry.model.Definition;
import org.jspecify.annotations.Nullable;

/** A named type in both documents. */
record Pair(Definition old, Definition next) {
    Definition get(Side side) {
        return side == Side.OLD ? old : next;
    }

    String name() {
        return next.name();
    }

    /** By name, since comparing whole definitions would be slow. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pair that && name().equals(that.name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }
}
