package dev.typeferry.web.server;

import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.Problem;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Answers with a {@link Problem}, instead of Tomcat's page, what never reaches a controller. */
final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        if (isStopping(request)) {
            response.setStatus(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
        ResponseEntity<byte[]> problem =
                Problem.ofStatus(response.getStatus()).toResponse(HttpHeaders.EMPTY, Accept.of(request));
        try {
            problem.getHeaders().toSingleValueMap().forEach(response::setHeader);
            response.setCharacterEncoding(StandardCharsets.UTF_8);
            Writer reporter = response.getReporter();
            if (reporter != null) {
                reporter.write(new String(problem.getBody(), StandardCharsets.UTF_8));
                response.finishResponse();
            }
        } catch (IOException hungUp) {
            LoggerFactory.getLogger(ProblemValve.class).debug("The client went away before its refusal.");
        }
    }

    /** Tomcat answers 400 when its shutdown cuts a request short. A proxy retries a 503 elsewhere, but not a 400. */
    private static boolean isStopping(Request request) {
        return request.getConnector().getProtocolHandler() instanceof AbstractProtocol<?> protocol
                && protocol.isPaused();
    }
}
