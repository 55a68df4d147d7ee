package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Binary;
import dev.typeferry.format.javascript.syntax.Expression.Interpolation;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import java.util.List;
import java.util.Set;

/** Evaluates the expressions that have an operator. What one does to constants is left to {@link Operators}. */
record Operations(Interpreter interpreter, ValidatorLibrary library, Statements statements, Mutations mutations) {
    private static final Set<String> CHANGING_OPERATORS = Set.of("delete", "++", "--");

    Value evaluate(Expression expression, Environment environment) {
        Span span = expression.span();
        if (expression instanceof Interpolation template) {
            return interpreter.fold(
                    interpreter.items(template.values(), environment),
                    span,
                    all -> Operators.concatenate(template.texts(), all));
        } else if (expression instanceof Expression.Assignment assignment) {
            return statements.assign(assignment, environment);
        } else if (expression instanceof Unary unary) {
            if (CHANGING_OPERATORS.contains(unary.operator())) {
                return statements.change(unary, environment);
            }
            Value operand = Interpreter.condition(interpreter.evaluate(unary.operand(), environment));
            if (unary.operator().equals("void")) {
                return Undefined.UNDEFINED;
            } else if (unary.operator().equals("typeof")) {
                return Operators.typeOf(operand, span);
            } else if (unary.operator().equals("await")) {
                return mutations.mayBe(Unknown.of(operand, span), List.of(operand));
            }
            return unary.operator().equals("!") && !(operand instanceof Unknown)
                    ? Scalar.at(span, JsonBoolean.of(!Interpreter.isTruthy(operand)))
                    : interpreter.fold(List.of(operand), span, all -> Operators.apply(unary.operator(), all.get(0)));
        } else if (expression instanceof Expression.Defaulted defaulted) {
            Value part = interpreter.evaluate(defaulted.part(), environment);
            return part instanceof Undefined ? interpreter.evaluate(defaulted.fallback(), environment) : part;
        } else if (expression instanceof Expression.Rest rest) {
            return statements.rest(
                    interpreter.ownerIn(rest.whole(), span, environment),
                    interpreter.items(rest.taken(), environment),
                    span);
        } else if (expression instanceof Binary binary) {
            return binary(binary, environment);
        }
        mutations.skip(span, environment);
        return Unknown.dynamic(span);
    }

    private Value binary(Binary binary, Environment environment) {
        Value left = Interpreter.condition(interpreter.evaluate(binary.left(), environment));
        if (left instanceof Unknown unknown) {
            return either(unknown, List.of(binary.right()), environment);
        }

        return switch (binary.operator()) {
            case "&&" -> Interpreter.isTruthy(left) ? interpreter.evaluate(binary.right(), environment) : left;
            case "||" -> Interpreter.isTruthy(left) ? left : interpreter.evaluate(binary.right(), environment);
            case "??" -> Operators.isNullish(left) ? interpreter.evaluate(binary.right(), environment) : left;
            case "===", "!==", "==", "!=" ->
                Operators.equality(
                        left,
                        binary.operator(),
                        Interpreter.condition(interpreter.evaluate(binary.right(), environment)),
                        binary.span());
            default ->
                interpreter.fold(
                        List.of(left, interpreter.evaluate(binary.right(), environment)),
                        binary.span(),
                        all -> Operators.apply(all.get(0), binary.operator(), all.get(1)));
        };
    }

    /** The result of a condition that is not known. The branches only show whether it may be a validator. */
    Value either(Unknown condition, List<Expression> branches, Environment environment) {
        List<Value> results = mutations.evaluating(true, () -> interpreter.items(branches, environment));
        mutations.mayBe(condition, results);
        return results.stream().anyMatch(library::isValidator) ? condition.asValidator() : condition;
    }
}
