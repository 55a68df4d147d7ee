package dev.typeferry.web.server;

import dev.typeferry.text.Refusal;
import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.HttpRefusal;
import dev.typeferry.web.response.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Turns whatever ends a request into a {@link Problem}. */
@RestControllerAdvice
public final class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);
    private static final int LOGGED_FRAMES = 40;

    @ExceptionHandler
    ResponseEntity<byte[]> refused(Refusal refusal, HttpServletRequest request) {
        return Problem.of(refusal).toResponse(HttpHeaders.EMPTY, Accept.of(request));
    }

    @ExceptionHandler
    ResponseEntity<byte[]> refused(HttpRefusal refusal, HttpServletRequest request) {
        return Problem.of(refusal).toResponse(HttpHeaders.EMPTY, Accept.of(request));
    }

    /** The client hung up or stopped reading, so there is no one to answer. */
    @ExceptionHandler({IOException.class, AsyncRequestNotUsableException.class})
    void abandoned(HttpServletRequest request) {
        LOG.debug("The client of {} went away.", request.getServletPath());
    }

    @ExceptionHandler
    public ResponseEntity<byte[]> failed(Exception failure, HttpServletRequest request) {
        if (failure instanceof ErrorResponse turnedAway) {
            return Problem.ofStatus(turnedAway.getStatusCode().value())
                    .toResponse(turnedAway.getHeaders(), Accept.of(request));
        }
        if (failure.getCause() instanceof OutOfMemoryError) {
            return outOfMemory(request);
        }
        LOG.error("A request to {} failed: {}", request.getServletPath(), withoutMessages(failure));
        return Problem.ofStatus(500).toResponse(HttpHeaders.EMPTY, Accept.of(request));
    }

    /** Admission is there to prevent this, but it goes by an estimate. A 503 would only bring the request back. */
    private ResponseEntity<byte[]> outOfMemory(HttpServletRequest request) {
        LOG.error("A request to {} ended in an OutOfMemoryError.", request.getServletPath());
        return refused(Admission.tooLargeForHeap("The service ran out of memory on this request."), request);
    }

    /** A stack trace without the exceptions' messages, which may quote a user's document. */
    private static String withoutMessages(Throwable failure) {
        StringJoiner trace = new StringJoiner("\nCaused by: ");
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            trace.add(Arrays.stream(cause.getStackTrace())
                    .limit(LOGGED_FRAMES)
                    .map(frame -> "\n\tat " + frame)
                    .collect(Collectors.joining("", cause.getClass().getName(), "")));
        }
        return trace.toString();
    }
}
