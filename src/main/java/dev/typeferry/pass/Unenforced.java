package dev.typeferry.pass;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.function.Supplier;

/** Reports the constraints that a target cannot enforce. */
public final class Unenforced {
    private final String target;
    private final Job job;

    /** A reporter for a target, which diagnostics call by this name. */
    public Unenforced(String target, Job job) {
        this.target = target;
        this.job = job;
    }

    /** Whether losing a constraint changes the accepted values. A format is documentation. */
    public static boolean counts(Constraint constraint) {
        return constraint.keyword() != Constraint.Keyword.FORMAT;
    }

    /** Reports each constraint of one node, which {@code owner} names as in {@code User.name}. */
    public void report(Type type, Supplier<String> owner) {
        type.constraints().forEach(constraint -> report(constraint, owner));
    }

    public void report(Constraint constraint, Supplier<String> owner) {
        if (counts(constraint)) {
            report(constraint.keyword().id(), constraint.span(), owner);
        }
    }

    public void report(String what, Span span, Supplier<String> owner) {
        job.report(
                Code.CONSTRAINT_NOT_ENFORCED,
                what,
                span,
                () -> target + " cannot enforce " + what + " on " + owner.get() + ".");
    }
}
