package dev.typeferry.web.server;

import dev.typeferry.text.Limits;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** The properties under {@code typeferry}. docs/reference/limits.md and docs/use/deployment.md describe them. */
@ConfigurationProperties(prefix = "typeferry", ignoreUnknownFields = false)
public record Settings(
        @DefaultValue RequestLimits limits,
        @DefaultValue Overload overload,
        @DefaultValue Cors cors,
        @DefaultValue("remote") Gzip gzip,
        @DefaultValue("true") boolean warmUp) {

    /** Each limit that is not set has its value in {@link Limits#DEFAULT}. */
    public record RequestLimits(
            @Nullable DataSize maxRequestSize,
            @Nullable Integer maxDepth,
            @Nullable Duration maxTime,
            @Nullable Long maxExpansion,
            @Nullable Long maxOutput) {

        public Limits toLimits() {
            Limits limits = new Limits(
                    maxRequestSize == null ? Limits.DEFAULT.maxRequestBytes() : maxRequestSize.toBytes(),
                    Objects.requireNonNullElse(maxDepth, Limits.DEFAULT.maxDepth()),
                    Objects.requireNonNullElse(maxTime, Limits.DEFAULT.maxTime()),
                    Objects.requireNonNullElse(maxExpansion, Limits.DEFAULT.maxExpansion()),
                    Objects.requireNonNullElse(maxOutput, Limits.DEFAULT.maxOutput()));
            // A document is one Java string, which holds at most 2^30 characters.
            requireWithin("max-request-size", limits.maxRequestBytes(), 1 << 30);
            // Each request thread reserves a stack for the full depth.
            requireWithin("max-depth", limits.maxDepth(), 10_000);
            requireWithin("max-time", limits.maxTime().toMillis(), Integer.MAX_VALUE);
            requireWithin("max-expansion", limits.maxExpansion(), Long.MAX_VALUE);
            requireWithin("max-output", limits.maxOutput(), 1 << 29);
            return limits;
        }

        private static void requireWithin(String name, long value, long highest) {
            if (value < 1 || value > highest) {
                throw new IllegalArgumentException(
                        "typeferry.limits.%s must be from 1 to %d, not %d.".formatted(name, highest, value));
            }
        }
    }

    /**
     * How memory is shared among requests.
     *
     * @param heap the memory to plan with, instead of the JVM's maximum heap
     * @param maxWait how long a request that has arrived waits for memory before it gets a 503
     */
    public record Overload(
            @Nullable DataSize heap, @DefaultValue("2s") Duration maxWait) {}

    /** @param allowedOrigins origins or patterns such as {@code https://*.example.com}; none turns CORS off */
    record Cors(@DefaultValue List<String> allowedOrigins) {}

    /** Which of the clients that accept gzip get it. */
    enum Gzip {
        /** All but those on this machine, for which compressing takes longer than sending. */
        REMOTE,
        ALWAYS,
        NEVER
    }
}
