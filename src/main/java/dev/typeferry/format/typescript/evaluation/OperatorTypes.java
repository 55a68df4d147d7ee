package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Binary;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Interpolation;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers the type of an operator's result or of a template string. */
final class OperatorTypes {
    private static final Set<String> TESTS =
            Set.of("==", "!=", "===", "!==", "<", ">", "<=", ">=", "in", "instanceof", "!");

    private final Evaluator evaluator;

    OperatorTypes(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape typeOf(Expression expression, TypeContext context, Precision precision) {
        if (expression instanceof Interpolation template) {
            List<TsShape> operands = operands(template.values(), context, precision.folds());
            List<JsonValue> constants = constants(operands(template.values(), context, true));
            return literalOr(
                    constants == null ? null : Operators.concatenate(template.texts(), constants),
                    precision.isExact() ? evaluator.templates.of(template.texts(), operands) : Primitive.STRING,
                    precision);
        } else if (expression instanceof Unary unary) {
            List<TsShape> operand = operands(List.of(unary.operand()), context, precision.folds());
            if (unary.operator().equals("await")) {
                return evaluator.builtIn("Awaited", operand);
            }
            boolean isSign =
                    unary.operand() instanceof Constant && !unary.operator().equals("~");
            boolean folds = precision.folds() || isSign || unary.operator().equals("!");
            List<JsonValue> constants = folds ? constants(operand) : null;
            return literalOr(
                    constants == null ? null : Operators.apply(unary.operator(), constants.get(0)),
                    resultOf(unary.operator(), operand),
                    precision);
        } else if (expression instanceof Binary binary) {
            return binary(binary, context, precision);
        }
        return Expressions.notInferred(expression);
    }

    private TsShape binary(Binary binary, TypeContext context, Precision precision) {
        String operator = binary.operator();
        if (operator.equals("??") || operator.equals("||") || operator.equals("&&")) {
            TsShape left = evaluator.values.of(binary.left(), context, precision);
            TsShape right = evaluator.values.of(
                    binary.right(),
                    operator.equals("??")
                            ? context
                            : Locals.afterTest(context, binary.left().span()),
                    precision);
            TsShape kept = operator.equals("??")
                    ? evaluator.unions.withoutNullish(left)
                    : evaluator.builtIn(operator.equals("||") ? "$Truthy" : "$Falsy", List.of(left));
            return Expressions.addsNothing(binary.right(), kept, evaluator)
                    ? kept
                    : evaluator.unions.of(List.of(kept, right));
        }
        List<TsShape> operands = operands(List.of(binary.left(), binary.right()), context, precision.folds());
        List<JsonValue> constants = precision.folds() ? constants(operands) : null;
        return literalOr(
                constants == null ? null : Operators.apply(constants.get(0), operator, constants.get(1)),
                resultOf(operator, operands),
                precision);
    }

    private List<TsShape> operands(List<Expression> expressions, TypeContext context, boolean folds) {
        List<TsShape> types = new ArrayList<>();
        for (Expression operand : expressions) {
            types.add(evaluator.values.of(operand, context, Precision.OUTERMOST.folding(folds)));
        }
        return types;
    }

    private @Nullable List<JsonValue> constants(List<TsShape> types) {
        List<JsonValue> constants = new ArrayList<>();
        for (TsShape type : types) {
            if (!(evaluator.unions.core(type) instanceof Literal literal)) {
                return null;
            }
            constants.add(literal.value());
        }
        return constants;
    }

    private TsShape resultOf(String operator, List<TsShape> operands) {
        if (TESTS.contains(operator)) {
            return Primitive.BOOLEAN;
        } else if (operator.equals("typeof") || operator.equals("void")) {
            return operator.equals("void") ? Primitive.UNDEFINED : evaluator.builtIn("$TypeName", List.of());
        } else if (Lists.all(operands, this::isBigint)) {
            return Primitive.BIGINT;
        } else if (!operator.equals("+") || operands.size() == 1) {
            return Primitive.NUMBER;
        }
        // A sum is a string if either side is, and not known if either side is not.
        return evaluator.builtIn("$Sum", operands);
    }

    private boolean isBigint(TsShape type) {
        TsShape core = evaluator.unions.core(type);
        return core != null && Assignability.widened(core) == Primitive.BIGINT;
    }

    private TsShape literalOr(@Nullable JsonValue value, TsShape fallback, Precision precision) {
        if (value == null) {
            return fallback;
        }
        Literal literal =
                fallback == Primitive.BIGINT ? new Literal(value, Primitive.BIGINT, null) : new Literal(value);
        return precision.of(literal, evaluator.unions);
    }
}
