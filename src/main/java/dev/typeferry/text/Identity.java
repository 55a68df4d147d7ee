package dev.typeferry.text;

import org.jspecify.annotations.Nullable;

/** Compares by identity, which tells that a pass left a node alone without walking it as a record's equality would. */
public final class Identity {
    private Identity() {}

    public static boolean same(@Nullable Object a, @Nullable Object b) {
        return a == b;
    }
}
