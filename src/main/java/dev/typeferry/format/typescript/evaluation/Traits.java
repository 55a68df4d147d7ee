package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.tree.JsonKind;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** What sorts of values a type has, as a set of bits. */
record Traits(int bits) {
    private static final int JSON_BITS = 0b111111;

    static final Traits NONE = new Traits(0);
    static final Traits ANY = new Traits(JSON_BITS);
    static final Traits UNDEFINED = new Traits(1 << 6);

    /** Functions and symbols. */
    static final Traits CODE = new Traits(1 << 7);

    static Traits of(JsonKind kind) {
        return new Traits(
                switch (kind) {
                    case NULL -> 1;
                    case BOOLEAN -> 1 << 1;
                    case NUMBER -> 1 << 2;
                    case STRING -> 1 << 3;
                    case ARRAY -> 1 << 4;
                    case OBJECT -> 1 << 5;
                });
    }

    Traits or(Traits other) {
        return new Traits(bits | other.bits);
    }

    boolean has(Traits other) {
        return (bits & other.bits) != 0;
    }

    boolean hasData() {
        return has(ANY);
    }

    boolean isOnlyCode() {
        return has(CODE) && !hasData();
    }

    Set<JsonKind> kinds() {
        return Arrays.stream(JsonKind.values()).filter(kind -> has(of(kind))).collect(Collectors.toSet());
    }
}
