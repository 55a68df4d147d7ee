package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;

/** Builds arrays and tuples. */
record ArraySchemas(Schemas schemas, Graph graph) {
    /** The schema without its refinements, which are added to {@code checks}. */
    ZodSchema of(ArrayType array, List<Js> checks) {
        int min = array.minItems();
        int max = array.maxItems();
        if (Constraint.find(array.constraints(), Constraint.Keyword.UNIQUE_ITEMS) != null) {
            checks.add(schemas.checks.call(Helper.UNIQUE_ITEMS));
        }
        ZodSchema item = max <= array.prefix().size() ? ZodSchema.NEVER : schemas.of(array.restOrAny());
        if (!array.prefix().isEmpty() || item.shape() instanceof NeverType) {
            return tuple(array, item, min, max, checks);
        }
        return ZodSchema.of(
                bounded(Js.call("z.array", item.described()), min, max),
                ArrayType.of(item.shape(), Meta.NONE),
                item.rewrites());
    }

    private static Js bounded(Js array, int min, int max) {
        if (min == max) {
            return array.then("length", JsLiterals.number(min));
        }
        Js code = min > 0 ? array.then("min", JsLiterals.number(min)) : array;
        return max < Integer.MAX_VALUE ? code.then("max", JsLiterals.number(max)) : code;
    }

    private ZodSchema tuple(ArrayType array, ZodSchema rest, int min, int max, List<Js> checks) {
        int size = Math.min(array.prefix().size(), max);
        int required = Math.min(min, size);
        List<ZodSchema> items = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            ZodSchema item = schemas.of(array.prefix().get(i));
            items.add(i < required ? item : item.optional());
        }
        boolean closed = rest.shape() instanceof NeverType;
        // Before a rest, Zod takes a missing item for undefined, which z.unknown() accepts and adds to the result.
        boolean pads = !closed
                && required > 0
                && graph.resolve(array.prefix().get(required - 1)).kind() == null;
        if (pads || min > size || (!closed && max < Integer.MAX_VALUE)) {
            checks.add(schemas.checks.call(
                    Helper.ALSO, bounded(Js.call("z.array", ZodSchema.UNKNOWN.code()), min, max)));
        }
        Js places = Js.array(items.stream().map(ZodSchema::described).toList());
        return ZodSchema.of(
                closed ? Js.call("z.tuple", places) : Js.call("z.tuple", places, rest.described()),
                ArrayType.tuple(items.stream().map(ZodSchema::shape).toList(), rest.shape(), required, Meta.NONE),
                pads || rest.rewrites() || Lists.any(items, ZodSchema::rewrites));
    }
}
