package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Source;
import java.util.List;

/**
 * A parsed file.
 *
 * @param referencedPaths the files that its {@code /// <reference path="..." />} lines name
 */
public record SourceFile(Source source, List<Statement> statements, List<String> referencedPaths) {}
