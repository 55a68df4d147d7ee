package dev.typeferry.format.typescript.shape;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.tree.JsonKind;
import java.util.stream.IntStream;

/** What sorts of values a type has, as a set of bits: those of a {@link KindSet}, and two more. */
public record Traits(int bits) {

    public static final Traits NONE = new Traits(0);
    public static final Traits ANY = new Traits(KindSet.ALL.bits());
    public static final Traits UNDEFINED = new Traits(1 << 6);

    /** Functions and symbols. */
    public static final Traits CODE = new Traits(1 << 7);

    private static final Traits[] ALL =
            IntStream.range(0, 1 << 8).mapToObj(Traits::new).toArray(Traits[]::new);

    public static Traits of(JsonKind kind) {
        return ALL[KindSet.of(kind).bits()];
    }

    public Traits or(Traits other) {
        return ALL[bits | other.bits];
    }

    public boolean has(Traits other) {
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
