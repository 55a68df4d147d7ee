package dev.typeferry.format.typescript.evaluation;

import java.util.List;
import java.util.function.Supplier;

/** {@code A & B}. There is one object for each list of parts, so that merging recursive types comes to an end. */
final class IntersectionShape extends Deferred {
    final List<Shape> parts;

    IntersectionShape(List<Shape> parts, Supplier<Shape> merging, Budget budget) {
        super(self -> merging.get(), budget);
        this.parts = parts;
    }
}
