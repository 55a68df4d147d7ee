package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.text.Span;
import java.util.List;

/** A type as it was written. An array has its element as its argument, and a wildcard stands as its upper bound. */
public record TypeName(String name, List<TypeName> arguments, List<Annotation> annotations, Span span) {
    public static final String ARRAY = "[]";
    public static final String OBJECT = "java.lang.Object";
}
