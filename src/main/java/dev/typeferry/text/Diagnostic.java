package dev.typeferry.text;

import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a request.
 *
 * @param hint what to do about it
 * @param pointer the JSON pointer of the span, in a JSON or YAML source
 */
public record Diagnostic(
        Severity severity,
        String code,
        String message,
        @Nullable String hint,
        Span span,
        @Nullable String pointer) {

    public Diagnostic asError() {
        return new Diagnostic(Severity.ERROR, code, message, hint, span, pointer);
    }

    /** Where it applies, as {@code file:line:column}; empty when it has no place. */
    public String place() {
        if (!span.isKnown()) {
            return "";
        }
        Position start = span.startPosition();
        String file = span.source().name();
        return (file == null ? "" : file + ":") + start.line() + ":" + start.column();
    }

    @Override
    public String toString() {
        return (span.isKnown() ? place() + " " : "") + severity.id() + " " + code + ": " + message;
    }
}
