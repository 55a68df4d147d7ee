package dev.typeferry.web.request;

import dev.typeferry.format.Format;
import dev.typeferry.text.Limits;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.overload.MemoryEstimate;
import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.Responses;
import io.micrometer.core.instrument.Tags;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/** One request that brings a document, from its admission until its reply is sent. {@link ExchangeFilter} makes it. */
public final class Exchange {
    public static final String ATTRIBUTE = "exchange";

    private static final String NO_FORMAT = "none";

    private final HttpServletRequest request;
    private final Limits limits;
    private final Admission.Ticket ticket;
    private final ClientWatch client;
    private String from = NO_FORMAT;
    private String to = NO_FORMAT;

    Exchange(HttpServletRequest request, Limits limits, Admission.Ticket ticket) {
        this.request = request;
        this.limits = limits;
        this.ticket = ticket;
        this.client = new ClientWatch(request.getProtocol());
    }

    /** Reads the body, and waits for the memory to work on it. */
    public Submission receive(Route route) {
        Parameters query = Parameters.ofQuery(request.getQueryString());
        String contentType = Objects.requireNonNullElse(request.getContentType(), "");
        byte[] body = admittedBody(Accept.isYaml(contentType) && !query.hasAny(route.rawMarkers()));
        return Submission.of(route, query, contentType, body, limits);
    }

    private byte[] admittedBody(boolean isYamlRequest) {
        try {
            byte[] body = BodyReader.read(request, limits, ticket);
            ticket.reserveWork(MemoryEstimate.of(body, isYamlRequest));
            return body;
        } catch (RuntimeException refused) {
            // Freed only after the reply, the upload's memory could turn away the same client's next request.
            ticket.close();
            throw refused;
        }
    }

    /** The result, in JSON or YAML as the client asked. */
    public ResponseEntity<byte[]> reply(JsonValue result) {
        return Responses.result(result, Accept.of(request), limits);
    }

    public Limits limits() {
        return limits;
    }

    /** Whether the client has gone, so that nobody would read the reply. */
    public boolean isAbandoned() {
        return client.isGone();
    }

    boolean wasAbandoned() {
        return client.wasGone();
    }

    /** Labels the request's metrics. They take formats, not names, so that no client can invent labels. */
    public void label(@Nullable Format source, @Nullable Format target) {
        from = source == null ? NO_FORMAT : source.id();
        to = target == null ? NO_FORMAT : target.id();
    }

    Tags labels() {
        return Tags.of("from", from, "to", to);
    }
}
