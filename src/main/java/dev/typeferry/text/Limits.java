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
 */
@PublicApi
public record Limits(long maxRequestBytes, int maxDepth, Duration maxTime, long maxExpansion) {
    public static final Limits DEFAULT = new Limits(64L << 20, 500, Duration.ofSeconds(30), 2_000_000);
}
