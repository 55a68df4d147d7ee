package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;

/**
 * A parsed file.
 *
 * @param modes what its imports, exports and import types say about their mode, by their spans
 */
public record SourceFile(
        Source source, List<Statement> statements, List<Reference> references, Map<Span, ImportMode> modes) {
    public SourceFile(Source source, List<Statement> statements, List<Reference> references) {
        this(source, statements, references, Map.of());
    }

    /** {@code /// <reference path="target" />}, or with {@code types} for a package. */
    public record Reference(String target, boolean namesPackage, ImportMode mode) {}
}
