package dev.typeferry.format.typescript.syntax;

import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function.
 *
 * @param name null for a destructuring pattern
 * @param declaresProperty whether it is a constructor's parameter that also is a public property of the class
 */
public record Parameter(
        @Nullable String name,
        @Nullable TypeNode type,
        @Nullable Expression fallback,
        boolean optional,
        boolean rest,
        boolean declaresProperty,
        @Nullable Span doc,
        Span span) {}
