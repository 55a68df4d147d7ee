package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that is worked out when something looks into it, and is passed around as itself until then. */
public abstract sealed class Deferred implements TsShape permits Named, IntersectionShape, SchemaShape {
    public final Lazy<TsShape> body;

    /** Filled in by {@link Unions}. */
    @Nullable
    Lazy<List<Alternative>> alternatives;

    /** Filled in by {@link TraitFinder}. */
    @Nullable
    Lazy<ShapeTraits> traits;

    Deferred(Function<Deferred, TsShape> evaluation, StepBudget budget) {
        this.body = budget.lazy(() -> evaluation.apply(this));
    }

    /** The constraints that it adds to its body. */
    public List<ConstraintTag> tags() {
        return List.of();
    }
}
