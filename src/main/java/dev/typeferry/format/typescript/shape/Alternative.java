package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import java.util.List;

/**
 * One member of a flattened union; any other type is its own only alternative.
 *
 * @param written the member with its name, so that a reference stays one when the member is passed on
 * @param core what it is behind all names and comments: never a union, {@code boolean} or {@code never}
 * @param tags the constraints between the two
 * @param brands the object types with which the core is intersected
 */
public record Alternative(TsShape written, TsShape core, List<ConstraintTag> tags, List<ObjectShape> brands) {
    public static Alternative of(TsShape core) {
        return new Alternative(core, core, List.of(), List.of());
    }

    public boolean is(Primitive primitive) {
        return core == primitive;
    }

    public boolean isUndefined() {
        return core == Primitive.UNDEFINED || core == Primitive.VOID;
    }

    public boolean isNullish() {
        return core == Primitive.NULL || isUndefined();
    }
}
