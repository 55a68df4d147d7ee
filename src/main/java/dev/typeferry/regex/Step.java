package dev.typeferry.regex;

import org.jspecify.annotations.Nullable;

/** One instruction of a compiled pattern. */
@FunctionalInterface
interface Step {
    /** Ends a match with success. */
    Step MATCHED = matcher -> null;

    /** Does its work and returns the step that follows, or null to backtrack. */
    @Nullable
    Step run(Backtracker matcher);
}
