package dev.typeferry.project.init;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inputs, and the project that is to get their types.
 *
 * @param oldOutput the file that another generator writes today
 */
record Wish(Found source, Project project, @Nullable Path oldOutput) {
    /** The facts of both, in a new set. */
    Set<String> facts() {
        Set<String> facts = new HashSet<>(source.facts());
        facts.addAll(project.facts());
        return facts;
    }
}
