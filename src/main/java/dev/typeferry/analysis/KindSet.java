package dev.typeferry.analysis;

import dev.typeferry.model.EnumType;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some of the six kinds of JSON value. */
@SuppressWarnings("EnumOrdinal") // The bits are never stored or sent.
public record KindSet(int bits) {
    public static final KindSet NONE = new KindSet(0);
    public static final KindSet ALL = new KindSet((1 << JsonKind.values().length) - 1);

    public static KindSet of(JsonKind kind) {
        return new KindSet(1 << kind.ordinal());
    }

    /** The kinds that any of some items has. */
    public static <T> KindSet inAny(Collection<T> items, Function<T, KindSet> kindsOf) {
        int bits = 0;
        for (T item : items) {
            bits |= kindsOf.apply(item).bits;
        }
        return new KindSet(bits);
    }

    /** The kinds that each of some items has. */
    public static <T> KindSet inEach(Collection<T> items, Function<T, KindSet> kindsOf) {
        return inAny(items, item -> kindsOf.apply(item).others()).others();
    }

    public static KindSet ofValues(EnumType listed) {
        return inAny(listed.members(), member -> of(member.value().kind()));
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

    public KindSet withoutNull() {
        return minus(of(JsonKind.NULL));
    }

    public boolean contains(JsonKind kind) {
        return overlaps(of(kind));
    }

    public boolean containsAll(KindSet other) {
        return other.minus(this).isEmpty();
    }

    public boolean overlaps(KindSet other) {
        return !and(other).isEmpty();
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    /** Its kind, if it has exactly one. */
    public @Nullable JsonKind single() {
        return Integer.bitCount(bits) == 1 ? JsonKind.values()[Integer.numberOfTrailingZeros(bits)] : null;
    }

    public List<JsonKind> toList() {
        return Lists.filter(List.of(JsonKind.values()), this::contains);
    }
}
