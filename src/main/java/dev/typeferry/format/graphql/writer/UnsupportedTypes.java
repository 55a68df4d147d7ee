package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.writer.SdlSettings.OnUnsupported;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShape.Plain;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;

/** Applies {@code gqlUnsupported} to the types that GraphQL lacks. */
record UnsupportedTypes(OnUnsupported policy, Job job) {
    private static final Code JSON_SCALAR = Code.note("json-scalar", Severity.WARNING);
    private static final Code QUIETLY_SKIPPED = Code.loss(Code.TYPE_SKIPPED.id(), Severity.INFO);
    private static final Code NOT_EXPRESSIBLE = Code.error("not-expressible");

    /** Reports or refuses such a type, and returns whether a scalar takes its place. */
    boolean becomesScalar(SdlShape shape, String scalar, String subject, Span span) {
        String what = shape instanceof SdlShape.Unsupported unsupported
                ? unsupported.what()
                : shape == Plain.ANY ? "arbitrary values" : shape == Plain.NULL ? "null alone" : "no value at all";
        String cause = "GraphQL has no type for " + what;
        switch (policy) {
            case JSON ->
                job.report(
                        shape == Plain.ANY ? JSON_SCALAR : Code.TYPE_WIDENED,
                        span,
                        cause + ", so " + subject + " uses the scalar " + scalar + ".");
            case WARN, IGNORE ->
                job.report(
                        policy == OnUnsupported.WARN ? Code.TYPE_SKIPPED : QUIETLY_SKIPPED,
                        span,
                        cause + ", so " + subject + " is left out.");
            case ERROR ->
                throw job.refusal(
                        NOT_EXPRESSIBLE,
                        span,
                        cause + ", which " + subject + " needs.",
                        "Set gqlUnsupported to json or warn.");
        }
        return policy == OnUnsupported.JSON;
    }
}
