package dev.typeferry.format.typescript.reader;

import org.jspecify.annotations.Nullable;

/**
 * The options that decide which types are converted, and under which names.
 *
 * @param entersNamespaces whether the types in namespaces are converted even if nothing uses them
 * @param namespaceSeparator what joins a namespace to the name of a type in it; null to leave the namespace out
 */
public record ReaderSettings(
        PrivateTypes privateTypes,
        boolean entersNamespaces,
        @Nullable String namespaceSeparator) {
    /** What becomes of a type that its file does not export. */
    public enum PrivateTypes {
        INCLUDE_IF_REFERENCED,
        INCLUDE,
        INLINE,
        IGNORE,
        FAIL
    }
}
