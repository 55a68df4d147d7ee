package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Span;

/** What a node carries beside its meaning: where it stands in the source, and its annotations. */
@PublicApi
public record Meta(Span span, Annotations annotations) {
    public static final Meta NONE = at(Span.NONE);

    public static Meta at(Span span) {
        return new Meta(span, Annotations.NONE);
    }
}
