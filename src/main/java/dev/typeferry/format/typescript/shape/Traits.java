package dev.typeferry.format.typescript.shape;

import dev.typeferry.tree.JsonKind;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What sorts of values a type has, as a set of bits. */
public record Traits(int bits) {
    private static final int JSON_BITS = 0b111111;

    public static final Traits NONE = new Traits(0);
    public static final Traits ANY = new Traits(JSON_BITS);
    public static final Traits UNDEFINED = new Traits(1 << 6);

    /** Functions and symbols. */
    public static final Traits CODE = new Traits(1 << 7);

    private static final Traits[] ALL =
            IntStream.range(0, 1 << 8).mapToObj(Traits::new).toArray(Traits[]::new);

    public static Traits of(JsonKind kind) {
        int bit = switch (kind) {
            case NULL -> 0;
            case BOOLEAN -> 1;
            case NUMBER -> 2;
            case STRING -> 3;
            case ARRAY -> 4;
            case OBJECT -> 5;
        };
        return ALL[1 << bit];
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

    public Set<JsonKind> kinds() {
        return Arrays.stream(JsonKind.values()).filter(kind -> has(of(kind))).collect(Collectors.toSet());
    }
}
