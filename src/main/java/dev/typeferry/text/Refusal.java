package dev.typeferry.text;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request that cannot be answered. The first diagnostic is the cause. */
@PublicApi
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is. */
    public enum Kind {
        /** The request is wrong, whatever its document holds. */
        BAD_REQUEST,
        TOO_LARGE,
        /** The document has a fault, or the work on it reached a limit. */
        UNPROCESSABLE
    }

    private final Kind kind;
    private final transient List<Diagnostic> diagnostics;

    public Refusal(Kind kind, List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).message(), null, false, false);
        this.kind = kind;
        this.diagnostics = List.copyOf(diagnostics);
    }

    @Internal
    public static Refusal of(Kind kind, Code code, String message, @Nullable String hint) {
        return new Refusal(kind, List.of(new Diagnostic(Severity.ERROR, code.id(), message, hint, Span.NONE, null)));
    }

    @Internal
    public static Refusal badRequest(Code code, String message, @Nullable String hint) {
        return of(Kind.BAD_REQUEST, code, message, hint);
    }

    /** This refusal, as one that concerns a side of a comparison. */
    @Internal
    public Refusal onSide(String side) {
        return new Refusal(kind, Lists.map(diagnostics, diagnostic -> diagnostic.onSide(side)));
    }

    public Kind kind() {
        return kind;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
