package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;

/** What the reader and the writer agree on. */
public final class Conventions {
    public static final Code INTERFACE_DROPPED = Code.note("interface-dropped", Severity.WARNING);

    /** The extension that holds the {@code +name(value)} lines of a description. */
    public static final String DESCRIPTION_DECORATORS = "__decorators";

    private Conventions() {}
}
