package dev.typeferry.web;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;

/** Answers with a {@link Problem}, instead of Tomcat's page, what never reaches a controller. */
final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding(StandardCharsets.UTF_8);
            Writer reporter = response.getReporter();
            if (reporter != null) {
                reporter.write(Problem.ofStatus(response.getStatus()).toJson().toString());
                response.finishResponse();
            }
        } catch (IOException hungUp) {
            LoggerFactory.getLogger(ProblemValve.class).debug("The client went away before its refusal.");
        }
    }
}
