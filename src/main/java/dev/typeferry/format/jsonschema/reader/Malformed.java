package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonValue;

/**
 * Reports the keywords that are skipped, and counts the holes that they and missing references leave. A hole accepts
 * anything, which under {@code not}, {@code if} or {@code oneOf} would refuse good values.
 */
final class Malformed {
    static final Code CORRECTED = Code.note("keyword-corrected", Severity.WARNING);

    private final Job job;
    private int holes;

    Malformed(Job job) {
        this.job = job;
    }

    void report(JsonMember keyword, String expectation) {
        report(keyword.span(), "'" + keyword.key() + "' takes " + expectation + ", so it is skipped here.");
    }

    void report(Span span, String message) {
        job.report(Code.MALFORMED_KEYWORD, span, message);
        holes++;
    }

    /** Reports a value that is wrong for its keyword but can mean only one thing. */
    void corrected(JsonValue written, JsonValue meant) {
        job.report(CORRECTED, written.span(), written + " is not valid here, and is read as " + meant + ".");
    }

    void countHole() {
        holes++;
    }

    int holes() {
        return holes;
    }
}
