package dev.typeferry.text;

import dev.typeferry.api.PublicApi;
import java.time.Duration;

/**
 * What one request may cost.
 *
 * @param maxRequestBytes the size of a request, after decompression
 * @param maxDepth how deep a document or a type may nest
 * @param maxTime how long the work may take
 * @param maxExpansion how many nodes aliases, instantiation, union products and inlining may add
 * @param maxOutput how many characters the output may have, in all its files together
 */
@PublicApi
public record Limits(long maxRequestBytes, int maxDepth, Duration maxTime, long maxExpansion, long maxOutput) {
    private static final long DEFAULT_OUTPUT = 100_000_000;

    public static final Limits DEFAULT = new Limits(64L << 20, 500, Duration.ofSeconds(30), 2_000_000);

    /** Limits with the default one on the output. */
    public Limits(long maxRequestBytes, int maxDepth, Duration maxTime, long maxExpansion) {
        this(maxRequestBytes, maxDepth, maxTime, maxExpansion, DEFAULT_OUTPUT);
    }
}
