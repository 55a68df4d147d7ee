package dev.typeferry.web.response;

import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A refusal in the form of RFC 9457. The first diagnostic is the cause. */
public record Problem(HttpStatus status, List<Diagnostic> diagnostics) {
    private static final String RETRY_AFTER_SECONDS = "1";

    public static Problem of(Refusal refusal) {
        HttpStatus status = switch (refusal.kind()) {
            case BAD_REQUEST -> HttpStatus.BAD_REQUEST;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case UNPROCESSABLE -> HttpStatus.UNPROCESSABLE_CONTENT;
        };
        return new Problem(status, refusal.diagnostics());
    }

    public static Problem of(HttpRefusal refusal) {
        return new Problem(refusal.status(), List.of(refusal.diagnostic()));
    }

    /** The problem of a request that Tomcat or Spring turned away, or that failed; only its status is known. */
    public static Problem ofStatus(int code) {
        HttpStatus status = Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR);
        return of(explain(status));
    }

    private static HttpRefusal explain(HttpStatus status) {
        String seeSwagger = "/swagger-ui.html describes the routes.";
        return switch (status) {
            case BAD_REQUEST ->
                new HttpRefusal(
                        status,
                        Code.BAD_REQUEST,
                        "The request breaks off, is not valid HTTP, or has too long a header.",
                        "In a query, percent-encode spaces and characters outside ASCII.");
            case NOT_FOUND -> new HttpRefusal(status, Code.BAD_REQUEST, "There is nothing at this path.", seeSwagger);
            case METHOD_NOT_ALLOWED ->
                new HttpRefusal(status, Code.BAD_REQUEST, "This path does not take this method.", seeSwagger);
            case REQUEST_TIMEOUT ->
                new HttpRefusal(status, HttpRefusal.REQUEST_TIMEOUT, "The body stopped arriving.", null);
            case SERVICE_UNAVAILABLE ->
                new HttpRefusal(status, HttpRefusal.BUSY, "The service is stopping.", "Send the request again.");
            case INTERNAL_SERVER_ERROR ->
                new HttpRefusal(
                        status,
                        Code.INTERNAL_ERROR,
                        "The service failed on this request. That is a fault in Typeferry, not in the document.",
                        "Please report it, with the document if you can share it.");
            default -> new HttpRefusal(status, Code.BAD_REQUEST, status.getReasonPhrase() + ".", seeSwagger);
        };
    }

    private JsonObject toJson() {
        Diagnostic cause = diagnostics.get(0);
        String side = cause.side() == null ? "" : "In the " + cause.side() + " document: ";
        return JsonObject.builder()
                .put("type", "about:blank")
                .put("title", status.getReasonPhrase())
                .put("status", status.value())
                .put("detail", side + (cause.span().isKnown() ? cause.place() + ": " : "") + cause.message())
                .put("diagnostics", Replies.diagnostics(diagnostics))
                .build();
    }

    public ResponseEntity<byte[]> toResponse(HttpHeaders headers, Accept accept) {
        ResponseEntity.BodyBuilder response = ResponseEntity.status(status).headers(headers);
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            response.header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        try {
            return Responses.of(response, MediaType.APPLICATION_PROBLEM_JSON, toJson(), accept, Limits.DEFAULT);
        } catch (Refusal tooLong) {
            // Each of a hundred diagnostics may quote a huge name.
            JsonObject brief = toJson().without(Set.of("diagnostics"));
            return Responses.of(response, MediaType.APPLICATION_PROBLEM_JSON, brief, accept, Limits.DEFAULT);
        }
    }
}
