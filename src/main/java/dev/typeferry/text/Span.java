package dev.typeferry.text;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;

/** A stretch of a source; {@code end} is exclusive. */
@PublicApi
public record Span(Source source, int start, int end) {
    /** The span of a generated node, which has no place in any document. */
    public static final Span NONE = new Span(Source.NONE, 0, 0);

    public boolean isKnown() {
        return !source.equals(Source.NONE);
    }

    public Span or(Span fallback) {
        return isKnown() ? this : fallback;
    }

    /** What the source says here. */
    @Internal
    public String text() {
        return source.text().substring(start, end);
    }

    public Position startPosition() {
        return source.position(start);
    }

    public Position endPosition() {
        return source.position(end);
    }
}
