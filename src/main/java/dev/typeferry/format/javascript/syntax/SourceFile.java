package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Source;
import java.util.List;

/** A parsed file. */
public record SourceFile(Source source, List<Statement> statements, List<Reference> references) {
    /** {@code /// <reference path="target" />}, or with {@code types} for a package. */
    public record Reference(String target, boolean namesPackage) {}
}
