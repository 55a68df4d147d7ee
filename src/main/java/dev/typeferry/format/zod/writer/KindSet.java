package dev.typeferry.format.zod.writer;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of the six kinds of JSON value. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this class.
record KindSet(int bits) {
    static final KindSet NONE = new KindSet(0);
    static final KindSet ALL = new KindSet((1 << JsonKind.values().length) - 1);

    static KindSet of(JsonKind kind) {
        return new KindSet(1 << kind.ordinal());
    }

    KindSet and(KindSet other) {
        return new KindSet(bits & other.bits);
    }

    KindSet or(KindSet other) {
        return new KindSet(bits | other.bits);
    }

    KindSet minus(KindSet other) {
        return new KindSet(bits & ~other.bits);
    }

    KindSet others() {
        return ALL.minus(this);
    }

    boolean has(JsonKind kind) {
        return !and(of(kind)).isEmpty();
    }

    boolean isEmpty() {
        return bits == 0;
    }

    /** Its kind, if it has exactly one. */
    @Nullable
    JsonKind single() {
        return Integer.bitCount(bits) == 1 ? JsonKind.values()[Integer.numberOfTrailingZeros(bits)] : null;
    }

    List<JsonKind> toList() {
        return Lists.filter(List.of(JsonKind.values()), this::has);
    }
}
