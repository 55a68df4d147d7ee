package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that is worked out when something looks into it, and is passed around as itself until then. */
abstract sealed class Deferred implements Shape permits Named, IntersectionShape {
    final Lazy<Shape> body;

    /** Filled in by {@link Unions}. */
    @Nullable
    Lazy<List<Alternative>> alternatives;

    /** Filled in by {@link Unions}. */
    @Nullable
    Lazy<Traits> traits;

    Deferred(Function<Deferred, Shape> evaluation, Budget budget) {
        this.body = budget.lazy(() -> evaluation.apply(this));
    }

    /** The constraints that it adds to its body. */
    List<ConstraintTag> tags() {
        return List.of();
    }
}
