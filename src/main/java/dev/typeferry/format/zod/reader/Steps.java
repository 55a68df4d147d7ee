package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value.Native;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts the calls that leave the form of a schema as it is. */
final class Steps {
    /** Those that JSON Schema has keywords for, beside the {@link FormatChecks}. */
    private static final Set<String> LIMITS = Set.of(
            "min",
            "max",
            "length",
            "size",
            "nonempty",
            "minLength",
            "maxLength",
            "minSize",
            "maxSize",
            "minimum",
            "maximum",
            "gt",
            "gte",
            "lt",
            "lte",
            "positive",
            "negative",
            "nonnegative",
            "nonpositive",
            "multipleOf",
            "step",
            "int",
            "safe",
            "int32",
            "uint32",
            "float32",
            "regex",
            "startsWith",
            "endsWith",
            "includes");

    private static final Set<String> REWRITES =
            Set.of("trim", "toLowerCase", "toUpperCase", "normalize", "slugify", "overwrite");

    private static final Set<String> REFINEMENTS =
            Set.of("refine", "superRefine", "refinement", "check", "custom", "property", "mime");

    private static final Set<String> IDLE = Set.of("brand", "readonly", "clone", "finite");

    private Steps() {}

    static boolean has(String name) {
        return names().anyMatch(name::equals);
    }

    static Stream<String> names() {
        return Stream.of(LIMITS, REWRITES, REFINEMENTS, IDLE, Notes.NAMES).flatMap(Set::stream);
    }

    static boolean isLimit(Invocation step) {
        return LIMITS.contains(step.name()) || FormatChecks.has(step.name());
    }

    /** Whether it changes the value, so that later checks are not about the input. */
    static boolean isRewrite(Invocation step) {
        return REWRITES.contains(step.name());
    }

    static boolean isRefinement(Invocation step) {
        return REFINEMENTS.contains(step.name());
    }

    static boolean isIdle(Invocation step) {
        return IDLE.contains(step.name());
    }

    /** {@code refine(Number.isInteger)} is the one refinement that is understood. */
    static boolean isIntegerTest(Invocation step) {
        return step.name().equals("refine")
                && step.argument(0) instanceof Native test
                && test.name().equals("Number.isInteger");
    }

    /** Whether the type after it is the type before it, but for annotations. */
    static boolean keepsType(Invocation step) {
        return !isLimit(step) && !isRewrite(step) && !isIntegerTest(step) && !Notes.statesFormat(step);
    }
}
