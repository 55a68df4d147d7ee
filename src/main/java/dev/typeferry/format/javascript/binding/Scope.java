package dev.typeferry.format.javascript.binding;

import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/** A place in a file, as far as it decides what a name means. */
public final class Scope {
    final @Nullable Scope parent;
    final Namespace namespace;
    final Source source;

    Scope(@Nullable Scope parent, Namespace namespace, Source source) {
        this.parent = parent;
        this.namespace = namespace;
        this.source = source;
    }

    Scope enter(Namespace inner) {
        return new Scope(this, inner, source);
    }
}
