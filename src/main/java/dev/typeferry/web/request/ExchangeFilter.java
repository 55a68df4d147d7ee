package dev.typeferry.web.request;

import dev.typeferry.text.Limits;
import dev.typeferry.web.overload.Admission;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Holds a request's memory until its reply has been written, however it ends, and records how it went. */
@Component
final class ExchangeFilter extends OncePerRequestFilter {
    private static final Set<String> ROUTES = Set.of("/convert", "/diff", "/locate", "/validate");

    private final Limits limits;
    private final Admission admission;
    private final Meter.MeterProvider<Timer> timers;

    ExchangeFilter(Limits limits, Admission admission, MeterRegistry registry) {
        this.limits = limits;
        this.admission = admission;
        this.timers = Timer.builder("typeferry.requests")
                .description("Requests by route, formats and outcome")
                .withRegistry(registry);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST") || !ROUTES.contains(request.getServletPath());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long start = System.nanoTime();
        try (Admission.Ticket ticket = admission.newTicket()) {
            Exchange exchange = new Exchange(request, limits, ticket);
            request.setAttribute(Exchange.ATTRIBUTE, exchange);
            chain.doFilter(request, response);
            String outcome = exchange.wasAbandoned() ? "abandoned" : outcome(response);
            timers.withTags(exchange.labels().and("route", request.getServletPath(), "outcome", outcome))
                    .record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
        }
    }

    private static String outcome(HttpServletResponse response) {
        return switch (response.getStatus()) {
            case 200 -> "ok";
            case 413 -> "too-large";
            case 422 -> "unprocessable";
            case 503 -> "busy";
            default -> response.getStatus() < 500 ? "bad-request" : "failed";
        };
    }
}
