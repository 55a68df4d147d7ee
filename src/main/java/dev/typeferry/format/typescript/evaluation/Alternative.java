package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.evaluation.Shape.Primitive;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import java.util.List;

/**
 * One member of a flattened union; any other type is its own only alternative.
 *
 * @param written the member with its name, so that a reference stays one when the member is passed on
 * @param core what it is behind all names and comments: never a union, {@code boolean} or {@code never}
 * @param tags the constraints between the two
 */
record Alternative(Shape written, Shape core, List<ConstraintTag> tags) {
    static Alternative of(Shape core) {
        return new Alternative(core, core, List.of());
    }

    boolean is(Primitive primitive) {
        return core == primitive;
    }
}
