package dev.typeferry.format.typescript.shape;

import java.util.List;
import java.util.function.Supplier;

/** {@code A & B}. There is one object for each list of parts, so that merging recursive types comes to an end. */
public final class IntersectionShape extends Deferred {
    public final List<TsShape> parts;

    public IntersectionShape(List<TsShape> parts, Supplier<TsShape> merging, StepBudget budget) {
        super(self -> merging.get(), budget);
        this.parts = parts;
    }
}
