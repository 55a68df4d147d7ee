package dev.typeferry.text;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a request.
 *
 * @param hint what to do about it
 * @param pointer the JSON pointer of the span, in a JSON or YAML source
 * @param side in a comparison, the document that it concerns: {@code old} or {@code new}
 */
@PublicApi
public record Diagnostic(
        Severity severity,
        String code,
        String message,
        @Nullable String hint,
        Span span,
        @Nullable String pointer,
        @Nullable String side) {
    public Diagnostic(
            Severity severity,
            String code,
            String message,
            @Nullable String hint,
            Span span,
            @Nullable String pointer) {
        this(severity, code, message, hint, span, pointer, null);
    }

    @Internal
    public Diagnostic onSide(String side) {
        return new Diagnostic(severity, code, message, hint, span, pointer, side);
    }

    @Internal
    public Diagnostic withMessage(String message) {
        return new Diagnostic(severity, code, message, hint, span, pointer, side);
    }

    @Internal
    public Diagnostic withHint(UnaryOperator<String> reword) {
        return hint == null ? this : new Diagnostic(severity, code, message, reword.apply(hint), span, pointer, side);
    }

    @Internal
    public Diagnostic at(Span span) {
        return new Diagnostic(severity, code, message, hint, span, pointer, side);
    }

    public Diagnostic asError() {
        return new Diagnostic(Severity.ERROR, code, message, hint, span, pointer, side);
    }

    /** Where it applies, as {@code file:line:column}; empty when it has no place. */
    public String place() {
        if (!span.isKnown()) {
            return "";
        }
        Position start = span.startPosition();
        String file = span.source().label();
        return (file == null ? "" : file + ":") + start.line() + ":" + start.column();
    }

    @Override
    public String toString() {
        return (span.isKnown() ? place() + " " : "") + severity.id() + " " + code + ": " + message;
    }
}
