package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, in as much detail as evaluating constants needs. */
public sealed interface Expression {
    Span span();

    /** A member of an object literal. A spread has no key. */
    record ObjectEntry(
            @Nullable Expression key,
            Expression value,
            @Nullable Span doc,
            Span span) {}

    /** A string, a number, true, false or null. */
    record Constant(JsonValue value, Span span) implements Expression {}

    record Regex(String pattern, String flags, Span span) implements Expression {}

    /** A template string, which has one more text than it has values. */
    record Interpolation(List<String> texts, List<Expression> values, Span span) implements Expression {}

    record Identifier(String name, Span span) implements Expression {}

    /** {@code object.key} or {@code object[key]}; if it is optional, {@code object?.key}. */
    record Access(Expression object, Expression key, boolean optional, Span span) implements Expression {
        public Access(Expression object, Expression key, Span span) {
            this(object, key, false, span);
        }
    }

    record Call(Expression callee, List<TypeNode> typeArguments, List<Expression> arguments, Span span)
            implements Expression {
        public Call(Expression callee, List<Expression> arguments, Span span) {
            this(callee, List.of(), arguments, span);
        }
    }

    record Construction(Expression callee, List<TypeNode> typeArguments, List<Expression> arguments, Span span)
            implements Expression {}

    record ArrayLiteral(List<Expression> items, Span span) implements Expression {}

    record ObjectLiteral(List<ObjectEntry> entries, Span span) implements Expression {}

    /** {@code ...operand} among the items of an array or the arguments of a call. */
    record Spread(Expression operand, Span span) implements Expression {}

    record Unary(String operator, Expression operand, Span span) implements Expression {}

    record Binary(Expression left, String operator, Expression right, Span span) implements Expression {}

    record Ternary(Expression condition, Expression then, Expression otherwise, Span span) implements Expression {}

    /** A notation that changes only the type of its operand: {@code as T}, {@code as const}, {@code satisfies T} or {@code !}. */
    record Cast(Expression operand, Kind kind, @Nullable TypeNode type, Span span) implements Expression {
        /** Which of the notations it is. {@code as const} is an AS without a type. */
        public enum Kind {
            AS,
            SATISFIES,
            NOT_NULL
        }
    }

    /** A function in any notation. The body of {@code x => y} is one return statement. */
    record Lambda(FunctionNode signature, List<Statement> body, Span span) implements Expression {}

    /** {@code target = value}, or with an operator such as {@code +=}. */
    record Assignment(Expression target, String operator, Expression value, Span span) implements Expression {}

    /** A part of a pattern with a default, which counts if the part is undefined: <code>{ a = 1 }</code>. */
    record Defaulted(Expression part, Expression fallback, Span span) implements Expression {}

    /** The {@code ...rest} of a pattern: an object or an array without the keys that stand before it. */
    record Rest(Expression whole, List<Expression> taken, Span span) implements Expression {}

    /** Code whose value only running it would tell, such as JSX. */
    record Dynamic(Span span) implements Expression {}
}
