package dev.typeferry.format.java.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expressions that annotations, constants and the values of enums are made of. */
public sealed interface Expression {
    /** A string, a character, a boolean or a number. */
    record Literal(Object value) implements Expression {}

    /** A name with its dots, such as {@code Limits.LONGEST}, {@code this.code} or {@code null}. */
    record Name(String text) implements Expression {}

    /** {@code Step.Walk.class} */
    record ClassLiteral(String name, Span span) implements Expression {}

    /** An operator, or a cast to a primitive type, before its operand. */
    record Unary(String operator, Expression operand) implements Expression {}

    /** Operands with operators of one precedence between them. It is flat, as a long text has thousands. */
    record Chain(List<Expression> operands, List<String> operators) implements Expression {}

    record Call(@Nullable Expression target, String method, List<Expression> arguments) implements Expression {}

    /** {@code switch (this)} in an enum, with a result for each constant's name and for {@code default}. */
    record Switch(Map<String, Expression> results) implements Expression {}

    /** The values in braces of an annotation's element. */
    record Values(List<Expression> items) implements Expression {}

    /** An annotation, whose name is as it was written. An element without a name is {@code value}. */
    record Annotation(String name, Map<String, Expression> elements, Span span) implements Expression {}

    /** Any other expression. */
    record Opaque() implements Expression {}
}
