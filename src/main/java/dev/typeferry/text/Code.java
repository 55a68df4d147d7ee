package dev.typeferry.text;

/**
 * A kind of diagnostic. Codes that several formats report are here; a format declares its own beside its reader or
 * writer. Each is listed in docs/diagnostics.md.
 *
 * @param lossy whether it means that the output may accept other values than the source
 */
public record Code(String id, Severity severity, boolean lossy) {
    public static final Code BAD_REQUEST = error("bad-request");
    public static final Code UNKNOWN_FORMAT = error("unknown-format");
    public static final Code UNKNOWN_OPTION = error("unknown-option");
    public static final Code INVALID_OPTION = error("invalid-option");
    public static final Code TOO_LARGE = error("too-large");
    public static final Code LIMIT_EXCEEDED = error("limit-exceeded");
    public static final Code ABANDONED = error("abandoned");
    public static final Code UNKNOWN_TYPE = error("unknown-type");
    public static final Code EMPTY_DOCUMENT = error("empty-document");
    public static final Code SYNTAX_ERROR = error("syntax-error");
    public static final Code INVALID_DOCUMENT = error("invalid-document");
    public static final Code INTERNAL_ERROR = error("internal-error");

    public static final Code ENCODING_GUESSED = note("encoding-guessed", Severity.WARNING);
    public static final Code DUPLICATE_KEY = note("duplicate-key", Severity.WARNING);
    public static final Code NAME_CHANGED = note("name-changed", Severity.WARNING);
    public static final Code ANNOTATION_DROPPED = note("annotation-dropped", Severity.INFO);
    public static final Code NO_TYPES = note("no-types", Severity.WARNING);
    public static final Code NO_SUCH_TYPE = note("no-such-type", Severity.WARNING);
    public static final Code NOT_CONVERTED = note("not-converted", Severity.INFO);
    public static final Code HEADERS_NOT_CONVERTED = note("headers-not-converted", Severity.INFO);
    public static final Code TYPE_PARAMETERS_OPEN = note("type-parameters-open", Severity.INFO);

    public static final Code MISSING_REFERENCE = loss("missing-reference", Severity.WARNING);
    public static final Code CIRCULAR_REFERENCE = loss("circular-reference", Severity.WARNING);
    public static final Code MALFORMED_KEYWORD = loss("malformed-keyword", Severity.WARNING);
    public static final Code NOT_STATIC = loss("not-static", Severity.WARNING);
    public static final Code TYPE_TOO_COMPLEX = loss("type-too-complex", Severity.WARNING);
    public static final Code TYPE_WIDENED = loss("type-widened", Severity.WARNING);
    public static final Code TYPE_SKIPPED = loss("type-skipped", Severity.WARNING);
    public static final Code MEMBER_SKIPPED = loss("member-skipped", Severity.WARNING);
    public static final Code CONSTRAINT_NOT_ENFORCED = loss("constraint-not-enforced", Severity.INFO);
    public static final Code TYPE_ASSUMED = loss("type-assumed", Severity.INFO);
    public static final Code FORMAT_ENFORCED = loss("format-enforced", Severity.INFO);

    public static Code error(String id) {
        return new Code(id, Severity.ERROR, false);
    }

    /** A code that leaves the accepted values as they are. */
    public static Code note(String id, Severity severity) {
        return new Code(id, severity, false);
    }

    /** A code that makes a conversion not lossless. */
    public static Code loss(String id, Severity severity) {
        return new Code(id, severity, true);
    }
}
