package dev.typeferry.format;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/** Applies the option {@code missingRef}, which every reader follows. */
public final class MissingReferences {
    /** Ends the message about a reference that was passed over. */
    public static final String CONSEQUENCE = " Any value is accepted in its place.";

    /** Ignoring a reference still widens the type, so it is still reported, only more quietly. */
    private static final Code IGNORED = Code.loss(Code.MISSING_REFERENCE.id(), Severity.INFO);

    private MissingReferences() {}

    /** Reports or refuses a reference that leads nowhere, and returns the type that stands in for it. */
    public static Type standIn(Span span, String message, @Nullable String hint, Options options, Job job) {
        report(span, message, CONSEQUENCE, hint, options, job);
        return new AnyType(Meta.at(span));
    }

    /** Reports or refuses a reference that leads nowhere, and that no type stands in for. */
    public static void leaveOut(Span span, String message, @Nullable String hint, Options options, Job job) {
        report(span, message, " What it stands for is left out.", hint, options, job);
    }

    private static void report(
            Span span, String message, String consequence, @Nullable String hint, Options options, Job job) {
        CommonOptions.MissingRef policy = options.get(CommonOptions.MISSING_REF);
        if (policy == CommonOptions.MissingRef.ERROR) {
            throw job.refusal(Code.MISSING_REFERENCE, span, message, hint);
        }
        Code code = policy == CommonOptions.MissingRef.WARN ? Code.MISSING_REFERENCE : IGNORED;
        job.report(code, span, message + consequence, hint);
    }

    /** The same for a reference in a graph to a name that it does not define. */
    public static Type standIn(Reference reference, Options options, Job job) {
        return standIn(reference.span(), "There is no type " + reference.name() + ".", null, options, job);
    }
}
