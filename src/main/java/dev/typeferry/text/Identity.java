package dev.typeferry.text;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares with {@code ==}. That tells at once whether a pass changed a node, where {@code equals} would walk all of it. */
public final class Identity {
    private Identity() {}

    public static boolean same(@Nullable Object a, @Nullable Object b) {
        return a == b;
    }

    /** A set in which only the very same object is a duplicate. */
    public static <T> Set<T> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
