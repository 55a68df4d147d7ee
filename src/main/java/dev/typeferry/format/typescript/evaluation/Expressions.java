package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Binary;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Construction;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Interpolation;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Regex;
import dev.typeferry.format.javascript.syntax.Expression.Spread;
import dev.typeferry.format.javascript.syntax.Expression.Ternary;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.Traits;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers the type of an expression as far as that needs no function to be called. */
final class Expressions {
    private static final Set<String> TESTS =
            Set.of("==", "!=", "===", "!==", "<", ">", "<=", ">=", "in", "instanceof", "!");
    private static final Set<String> CHOICES = Set.of("||", "??", "&&");

    private final Evaluator evaluator;
    private final Values values;

    Expressions(Evaluator evaluator, Values values) {
        this.evaluator = evaluator;
        this.values = values;
    }

    TsShape typeOf(Expression expression, Context context, Values.Precision precision) {
        evaluator.budget.enter();
        TsShape type = infer(expression, context, precision);
        evaluator.budget.leave();
        boolean widens = precision == Values.Precision.WIDE && !(expression instanceof Cast);
        return widens && type instanceof Literal literal ? literal.widened() : type;
    }

    private TsShape infer(Expression expression, Context context, Values.Precision precision) {
        if (expression instanceof Constant constant) {
            return constant.value() instanceof JsonNull ? Primitive.NULL : new Literal(constant.value());
        } else if (expression instanceof Identifier || expression instanceof Access) {
            return reference(expression, context, precision);
        } else if (expression instanceof ObjectLiteral object) {
            return object(object, context, nested(precision));
        } else if (expression instanceof ArrayLiteral array) {
            return array(array, context, nested(precision));
        } else if (expression instanceof Cast cast) {
            return cast.type() == null
                    ? typeOf(cast.operand(), context, Values.Precision.EXACT)
                    : evaluator.evaluate(cast.type(), context);
        } else if (expression instanceof Lambda lambda) {
            return function(lambda, context);
        } else if (expression instanceof Call call) {
            return call(call, context);
        } else if (expression instanceof Construction construction && dottedName(construction.callee()) != null) {
            List<String> path = Objects.requireNonNull(dottedName(construction.callee()));
            return evaluator.evaluate(
                    new NameNode(null, path, construction.typeArguments(), expression.span()), context);
        } else if (expression instanceof Regex) {
            return evaluator.evaluate(new NameNode(null, List.of("RegExp"), List.of(), expression.span()), context);
        }
        return operation(expression, context, precision);
    }

    private static Values.Precision nested(Values.Precision precision) {
        return precision == Values.Precision.EXACT ? precision : Values.Precision.WIDE;
    }

    private TsShape reference(Expression expression, Context context, Values.Precision precision) {
        List<String> path = dottedName(expression);
        if (path == null) {
            Access access = (Access) expression;
            TsShape owner = typeOf(access.object(), context, Values.Precision.OUTERMOST);
            return evaluator.members.typeAt(owner, values.ofKey(access.key(), context), expression.span());
        }
        ObjectShape.Field sibling = context.enumMembers() == null
                ? null
                : context.enumMembers().fields.get(path.get(0));
        if (sibling != null) {
            return sibling.type().get();
        }
        NameNode name = new NameNode(null, path, List.of(), expression.span());
        Resolution resolution = evaluator.resolve(name, Meaning.VALUE, context);
        if (!(resolution instanceof Resolution.Found found)) {
            return values.ofName(name, context);
        }
        Symbol.Site site = found.symbol().value();
        boolean enumMember = site != null
                && site.declaration() instanceof EnumDeclaration
                && found.members().size() == 1;
        return enumMember && precision == Values.Precision.WIDE
                ? evaluator.instances.named(found.symbol(), List.of())
                : values.of(found, expression.span());
    }

    /** {@code a.b["c"]} as a path; null if it starts with no name or has a computed key. */
    private static @Nullable List<String> dottedName(Expression expression) {
        Deque<String> path = new ArrayDeque<>();
        Expression current = expression;
        while (current instanceof Access access && access.key() instanceof Constant key) {
            path.push(Operators.text(key.value()));
            current = access.object();
        }
        if (!(current instanceof Identifier first)) {
            return null;
        }
        path.push(first.name());
        return List.copyOf(path);
    }

    private TsShape object(ObjectLiteral literal, Context context, Values.Precision precision) {
        ObjectShape object = new ObjectShape(literal.span(), List.of());
        for (ObjectEntry entry : literal.entries()) {
            if (entry.key() == null) {
                spread(entry, context, precision, object);
                continue;
            }
            TsShape key = values.ofKey(entry.key(), context);
            Doc doc = evaluator.doc(entry.doc());
            Lazy<TsShape> type =
                    evaluator.budget.lazy(() -> Constrained.of(typeOf(entry.value(), context, precision), doc.tags()));
            if (key instanceof Literal name) {
                object.put(new ObjectShape.Field(name, false, type, doc, entry.span()));
            } else {
                object.addIndex(key, type, doc, entry.span());
            }
        }
        return object;
    }

    private void spread(ObjectEntry entry, Context context, Values.Precision precision, ObjectShape object) {
        TsShape source = evaluator.unions.core(typeOf(entry.value(), context, precision));
        if (source instanceof ObjectShape other) {
            evaluator.budget.copy(other.fields.size());
            other.fields.forEach((name, field) ->
                    object.fields.merge(name, field, (earlier, later) -> later.optional() ? earlier : later));
            object.addGaps(other);
        } else {
            object.gaps.add(source instanceof Unresolved unknown ? unknown : notInferred(entry.value()));
        }
    }

    private TsShape array(ArrayLiteral literal, Context context, Values.Precision precision) {
        List<Element> elements = new ArrayList<>();
        for (Expression item : literal.items()) {
            Expression value = item instanceof Spread spread ? spread.operand() : item;
            elements.add(new Element(typeOf(value, context, precision), false, item instanceof Spread));
        }
        TsShape tuple = evaluator.tuples.withSpreads(elements, true);
        if (precision == Values.Precision.EXACT) {
            return tuple;
        }
        TsShape item = evaluator.members.typeAt(tuple, Primitive.NUMBER, literal.span());
        return new ArrayShape(elements.isEmpty() ? Primitive.ANY : item, false);
    }

    /** Without a declared result, a function that only returns an expression has that expression's type. */
    private TsShape function(Lambda lambda, Context context) {
        FunctionShape declared = evaluator.objects.function(lambda.signature(), context, List.of());
        if (lambda.signature().result() != null
                || !lambda.signature().parameters().isEmpty()
                || lambda.body().size() != 1
                || !(lambda.body().get(0) instanceof Return only)) {
            return declared;
        }
        Lazy<TsShape> result = evaluator.budget.lazy(() -> typeOf(only.value(), context, Values.Precision.WIDE));
        return new FunctionShape(false, declared.parameters(), result, null, List.of());
    }

    private TsShape call(Call call, Context context) {
        String callee = String.join(".", Objects.requireNonNullElse(dottedName(call.callee()), List.of()));
        if (callee.equals("Object.freeze") && call.arguments().size() == 1) {
            // Freezing keeps the literals of an object's own members, but not those inside them or in an array.
            Expression frozen = call.arguments().get(0);
            return frozen instanceof ObjectLiteral object
                    ? object(object, context, Values.Precision.OUTERMOST)
                    : typeOf(frozen, context, Values.Precision.OUTERMOST);
        }
        return switch (callee) {
            case "Symbol", "Symbol.for" -> Primitive.SYMBOL;
            case "String" -> Primitive.STRING;
            case "Number", "Date.now", "parseInt", "parseFloat" -> Primitive.NUMBER;
            case "Boolean" -> Primitive.BOOLEAN;
            case "BigInt" -> Primitive.BIGINT;
            default -> {
                // What a function returns may depend on its arguments, unless there are none.
                TsShape function = evaluator.unions.core(typeOf(call.callee(), context, Values.Precision.OUTERMOST));
                yield function instanceof FunctionShape known
                                && call.arguments().isEmpty()
                        ? known.result().get()
                        : notInferred(call);
            }
        };
    }

    private TsShape operation(Expression expression, Context context, Values.Precision precision) {
        if (expression instanceof Ternary choice) {
            return evaluator.unions.of(
                    List.of(typeOf(choice.then(), context, precision), typeOf(choice.otherwise(), context, precision)));
        } else if (expression instanceof Interpolation template) {
            List<JsonValue> constants = constants(operands(template.values(), context));
            return literalOr(
                    constants == null ? null : Operators.concatenate(template.texts(), constants), Primitive.STRING);
        } else if (expression instanceof Unary unary && !unary.operator().equals("await")) {
            List<JsonValue> constants = constants(operands(List.of(unary.operand()), context));
            return literalOr(
                    constants == null ? null : Operators.apply(unary.operator(), constants.get(0)),
                    resultOf(unary.operator(), List.of()));
        } else if (expression instanceof Binary binary && !CHOICES.contains(binary.operator())) {
            List<TsShape> operands = operands(List.of(binary.left(), binary.right()), context);
            List<JsonValue> constants = constants(operands);
            return literalOr(
                    constants == null ? null : Operators.apply(constants.get(0), binary.operator(), constants.get(1)),
                    resultOf(binary.operator(), operands));
        }
        return notInferred(expression);
    }

    private List<TsShape> operands(List<Expression> expressions, Context context) {
        List<TsShape> types = new ArrayList<>();
        for (Expression operand : expressions) {
            types.add(typeOf(operand, context, Values.Precision.OUTERMOST));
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
        boolean joinsText = operator.equals("+")
                && operands.stream()
                        .anyMatch(type -> evaluator.unions.traits(type).has(Traits.of(JsonKind.STRING)));
        if (joinsText || operator.equals("typeof")) {
            return Primitive.STRING;
        } else if (operator.equals("void")) {
            return Primitive.UNDEFINED;
        }
        return TESTS.contains(operator) ? Primitive.BOOLEAN : Primitive.NUMBER;
    }

    private static TsShape literalOr(@Nullable JsonValue value, TsShape fallback) {
        return value == null ? fallback : new Literal(value);
    }

    private static Unresolved notInferred(Expression expression) {
        return new Unresolved(
                Code.TYPE_WIDENED,
                expression.span(),
                "The type of this expression cannot be inferred.",
                "Declare the type where the value is assigned.");
    }
}
