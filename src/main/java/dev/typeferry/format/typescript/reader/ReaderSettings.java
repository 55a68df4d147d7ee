package dev.typeferry.format.typescript.reader;

import org.jspecify.annotations.Nullable;

/**
 * The options that decide which types are converted, under which names, and what they mean.
 *
 * @param entersNamespaces whether the types in namespaces are converted even if nothing uses them
 * @param namespaceSeparator what joins a namespace to the name of a type in it; null to leave the namespace out
 * @param bareIntegers whether a {@code number} is whole unless a tag says otherwise
 */
public record ReaderSettings(
        PrivateTypes privateTypes,
        boolean entersNamespaces,
        @Nullable String namespaceSeparator,
        boolean openObjects,
        boolean bareIntegers) {
    /** What becomes of a type that its file does not export. */
    public enum PrivateTypes {
        INCLUDE_IF_REFERENCED,
        INCLUDE,
        INLINE,
        IGNORE,
        FAIL
    }
}
