package dev.typeferry.text;

import org.jspecify.annotations.Nullable;

/** Compares with {@code ==}. That tells at once whether a pass changed a node, where {@code equals} would walk all of it. */
public final class Identity {
    private Identity() {}

    public static boolean same(@Nullable Object a, @Nullable Object b) {
        return a == b;
    }
}
