package dev.typeferry.format.typescript.shape;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.tree.JsonKind;

/** What sorts of values a type has, as a set of bits: those of a {@link KindSet}, and two more. */
public record ShapeTraits(int bits) {

    public static final ShapeTraits NONE = new ShapeTraits(0);
    public static final ShapeTraits ANY = new ShapeTraits(KindSet.ALL.bits());
    public static final ShapeTraits UNDEFINED = new ShapeTraits(1 << 6);

    /** Functions and symbols. */
    public static final ShapeTraits CODE = new ShapeTraits(1 << 7);

    public static ShapeTraits of(JsonKind kind) {
        return new ShapeTraits(KindSet.of(kind).bits());
    }

    public ShapeTraits or(ShapeTraits other) {
        return new ShapeTraits(bits | other.bits);
    }

    public boolean has(ShapeTraits other) {
        return (bits & other.bits) != 0;
    }

    public boolean hasData() {
        return has(ANY);
    }

    public boolean isOnlyCode() {
        return has(CODE) && !hasData();
    }

    public KindSet kinds() {
        return new KindSet(bits & ANY.bits);
    }
}
