package dev.typeferry.format.javascript.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A name that a variable or a parameter declares.
 *
 * @param keys the keys that lead to its value within a pattern; null where keys alone do not,  as for a rest
 * @param valueIn its value as an expression, given that of the whole pattern
 */
public record Binding(
        String name, @Nullable List<Expression> keys, boolean hasDefault, UnaryOperator<Expression> valueIn) {}
