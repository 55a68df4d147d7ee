package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.ZodApi.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the calls that leave the form of a schema as it is. */
final class Steps {

    /** No method can have this name. */
    private static final String REMARK = "#remark";

    private Steps() {}

    /** A step that does nothing but have something reported, if a converted type depends on its schema. */
    static Invocation remark(Unknown what) {
        return new Invocation(REMARK, List.of(what), what.span());
    }

    static @Nullable Unknown remarkOf(Invocation step) {
        return step.name().equals(REMARK) && step.argument(0) instanceof Unknown what ? what : null;
    }

    static boolean is(Invocation step, Role role) {
        return ZodApi.roleOfStep(step.name()) == role;
    }

    static boolean isLimit(Invocation step) {
        return is(step, Role.LIMIT) || is(step, Role.FORMAT);
    }

    /** Whether it changes the value, so that later checks are not about the input. */
    static boolean isRewrite(Invocation step) {
        return is(step, Role.REWRITE);
    }

    static boolean isRefinement(Invocation step) {
        return is(step, Role.REFINEMENT);
    }

    static boolean isIdle(Invocation step) {
        return is(step, Role.IDLE);
    }

    /** Whether Zod makes a schema around the one before it, which {@code unwrap()} and its relatives take off. */
    static boolean isLayer(Invocation step, boolean zod3) {
        return step.name().equals("readonly") || (zod3 && (step.name().equals("brand") || isRefinement(step)));
    }

    /** {@code refine(Number.isInteger)} is the one refinement that is understood. */
    static boolean isIntegerTest(Invocation step) {
        return step.name().equals("refine")
                && Arguments.stated(step.argument(1), "when") instanceof Undefined
                && step.argument(0) instanceof Native test
                && test.name().equals("Number.isInteger");
    }

    /** Whether the type after it is the type before it, but for annotations. */
    static boolean keepsType(Invocation step) {
        return !isLimit(step) && !isRewrite(step) && !isIntegerTest(step) && Notes.formatOf(step) == null;
    }
}
