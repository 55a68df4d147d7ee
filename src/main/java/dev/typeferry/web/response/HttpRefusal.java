package dev.typeferry.web.response;

import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Ends a request for a reason that only HTTP has. */
public final class HttpRefusal extends RuntimeException {
    static final Code BUSY = Code.error("busy");
    public static final Code REQUEST_TIMEOUT = Code.error("request-timeout");
    public static final Code UNSUPPORTED_ENCODING = Code.error("unsupported-encoding");

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final transient Diagnostic diagnostic;

    public HttpRefusal(HttpStatus status, Code code, String message, @Nullable String hint) {
        super(message, null, false, false);
        this.status = status;
        this.diagnostic = new Diagnostic(Severity.ERROR, code.id(), message, hint, Span.NONE, null);
    }

    public static HttpRefusal busy() {
        return new HttpRefusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                BUSY,
                "The service has no memory to spare for this request just now.",
                "Send it again after the seconds in Retry-After.");
    }

    HttpStatus status() {
        return status;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
