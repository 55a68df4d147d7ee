package dev.typeferry.analysis;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of the six kinds of JSON value. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this class.
public record KindSet(int bits) {
    public static final KindSet NONE = new KindSet(0);
    public static final KindSet ALL = new KindSet((1 << JsonKind.values().length) - 1);

    public static KindSet of(JsonKind kind) {
        return new KindSet(1 << kind.ordinal());
    }

    public KindSet and(KindSet other) {
        return new KindSet(bits & other.bits);
    }

    public KindSet or(KindSet other) {
        return new KindSet(bits | other.bits);
    }

    public KindSet minus(KindSet other) {
        return new KindSet(bits & ~other.bits);
    }

    public KindSet others() {
        return ALL.minus(this);
    }

    public boolean has(JsonKind kind) {
        return !and(of(kind)).isEmpty();
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    /** Its kind, if it has exactly one. */
    public @Nullable JsonKind single() {
        return Integer.bitCount(bits) == 1 ? JsonKind.values()[Integer.numberOfTrailingZeros(bits)] : null;
    }

    public List<JsonKind> toList() {
        return Lists.filter(List.of(JsonKind.values()), this::has);
    }
}
