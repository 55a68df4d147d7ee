package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;

/** Tells which lists are written as tuples: two numbers are {@code [number, number]}. */
final class FixedLists {
    private static final int LONGEST = 10;

    private FixedLists() {}

    /** The length of a short list that has only one length, if its item is short enough to repeat; else 0. */
    static int lengthOf(ArrayType array) {
        if (array.constraints().size() < 2 || !array.prefix().isEmpty()) {
            return 0;
        }
        int length = array.minItems();
        Type item = Alternatives.withoutNull(array.restOrAny());
        boolean repeatable =
                isWord(item instanceof ArrayType inner && inner.prefix().isEmpty() ? inner.restOrAny() : item);
        return repeatable
                        && length <= LONGEST
                        && length == Constraint.count(array.constraints(), Constraint.Keyword.MAX_ITEMS, -1)
                ? length
                : 0;
    }

    private static boolean isWord(Type type) {
        return type instanceof Reference
                || type instanceof AnyType
                || type instanceof NumberType
                || type instanceof StringType
                || type instanceof BooleanType;
    }
}
