package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Binding;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Assignment;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Dynamic;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.ExpressionStatement;
import dev.typeferry.format.javascript.syntax.Statement.ForOf;
import dev.typeferry.format.javascript.syntax.Statement.OtherCode;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates signatures, and infers the result of a function whose body has one way to return. */
final class Functions {
    private final Evaluator evaluator;

    Functions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** {@code body} is null for a signature that is only a type. */
    FunctionShape of(FunctionNode node, @Nullable List<Statement> body, TypeContext context, List<TsShape> origin) {
        return of(node, body, context, origin, inner -> result(node, body, inner));
    }

    FunctionShape of(
            FunctionNode node,
            @Nullable List<Statement> body,
            TypeContext context,
            List<TsShape> origin,
            Function<TypeContext, TsShape> result) {
        return new FunctionShape.Surroundings() {
            @Override
            public TsShape evaluate(TypeNode part, List<TsShape> typeArguments) {
                return evaluator.evaluate(part, withTypeParameters(node.typeParameters(), typeArguments, context));
            }

            @Override
            public FunctionShape instantiate(List<TsShape> typeArguments) {
                Lazy<TypeContext> inner =
                        evaluator.budget.lazy(() -> withTypeParameters(node.typeParameters(), typeArguments, context));
                return new FunctionShape(
                        typeArguments.isEmpty() ? node : node.withoutTypeParameters(),
                        evaluator.budget.lazy(() -> parameters(node, body != null, inner.get())),
                        evaluator.budget.lazy(() -> result.apply(inner.get())),
                        this,
                        Lists.concat(origin, typeArguments));
            }
        }.instantiate(List.of());
    }

    /** {@code typeof load<User>}. */
    TsShape withTypeArguments(TsShape function, List<TsShape> typeArguments) {
        if (typeArguments.isEmpty()) {
            return function;
        }
        List<TsShape> instances = new ArrayList<>();
        FunctionShape.signaturesOf(evaluator.unions.core(function))
                .forEach(signature -> instances.add(signature.surroundings().instantiate(typeArguments)));
        return instances.isEmpty() ? function : evaluator.intersections.of(instances, Span.NONE);
    }

    /** A parameter without an argument takes its default if others have arguments, and otherwise its constraint. */
    private TypeContext withTypeParameters(List<TypeParameter> parameters, List<TsShape> arguments, TypeContext outer) {
        TypeContext context = outer;
        for (int i = 0; i < parameters.size(); i++) {
            context = context.with(
                    parameters.get(i).name(),
                    i < arguments.size() ? arguments.get(i) : Primitive.UNKNOWN,
                    parameters.get(i).constraint());
        }
        for (TypeParameter parameter :
                parameters.subList(Math.min(arguments.size(), parameters.size()), parameters.size())) {
            TypeNode standIn =
                    arguments.isEmpty() || parameter.fallback() == null ? parameter.constraint() : parameter.fallback();
            if (standIn != null) {
                context = context.with(parameter.name(), evaluator.evaluate(standIn, context));
            }
        }
        return context;
    }

    private TsShape parameters(FunctionNode node, boolean hasBody, TypeContext context) {
        List<Element> elements = new ArrayList<>();
        for (Parameter parameter : node.parameters()) {
            elements.add(new Element(
                    typeOf(parameter, hasBody, context),
                    parameter.optional() || parameter.fallback() != null,
                    parameter.rest()));
        }
        return evaluator.tuples.withSpreads(elements, false);
    }

    private TsShape typeOf(Parameter parameter, boolean hasBody, TypeContext context) {
        if (parameter.type() != null) {
            return evaluator.evaluate(parameter.type(), context);
        } else if (parameter.fallback() != null) {
            return evaluator.values.of(parameter.fallback(), context, Precision.WIDE);
        }
        return hasBody ? Unresolved.because("This parameter has no declared type.", parameter.span()) : Primitive.ANY;
    }

    private TsShape result(FunctionNode node, @Nullable List<Statement> body, TypeContext context) {
        if (node.result() != null) {
            return evaluator.evaluate(
                    node.result(), mentionsValues(node.result()) ? inside(node, List.of(), context) : context);
        }
        List<Return> returns = body == null
                ? List.of()
                : body.stream()
                        .filter(Return.class::isInstance)
                        .map(Return.class::cast)
                        .toList();
        if (body == null
                || returns.size() != 1
                || (returns.get(0).value() instanceof Dynamic code && !isJsx(code))
                || node.modifiers().contains(Modifier.GENERATOR)
                || Lists.any(body, Functions::declaresType)) {
            return new Unresolved(
                    Code.TYPE_WIDENED,
                    node.span(),
                    "The result of this function has no declared type.",
                    "Declare the type of its result.");
        }
        TsShape value = evaluator.values.of(returns.get(0).value(), inside(node, body, context), Precision.OUTERMOST);
        // One literal is widened, while a choice among several is kept.
        value = evaluator.unions.core(value) instanceof Literal
                ? evaluator.values.of(returns.get(0).value(), inside(node, body, context), Precision.WIDE)
                : value;
        return node.modifiers().contains(Modifier.ASYNC)
                ? evaluator.builtIn("Promise", List.of(evaluator.builtIn("Awaited", List.of(value))))
                : value;
    }

    static boolean isJsx(Dynamic code) {
        return code.span().source().text().startsWith("<", code.span().start());
    }

    private static boolean mentionsValues(TypeNode node) {
        return node.span().text().contains("typeof");
    }

    private static boolean declaresType(Statement statement) {
        return statement instanceof Declaration && !(statement instanceof VariableDeclaration);
    }

    /** The context in a function's body, with its parameters and variables. */
    TypeContext inside(FunctionNode node, List<Statement> body, TypeContext outer) {
        Map<String, Lazy<TsShape>> types = new HashMap<>();
        Map<String, Lazy<TsShape>> wideTypes = new HashMap<>();
        List<Span> tests = new ArrayList<>();
        TypeContext context = outer.withLocals(new Locals(
                (name, precision) -> {
                    Lazy<TsShape> type = precision.keepsLiterals(evaluator.unions)
                            ? types.get(name)
                            : wideTypes.getOrDefault(name, types.get(name));
                    return type == null ? null : type.get();
                },
                tests,
                outer.locals()));
        for (Parameter parameter : node.parameters()) {
            parameter
                    .bindings()
                    .forEach(binding -> types.put(
                            binding.name(), evaluator.budget.lazy(() -> typeOf(binding, parameter, context))));
        }
        for (Statement statement : body) {
            if (statement instanceof VariableDeclaration variable) {
                types.put(
                        variable.heading().name(),
                        evaluator.budget.lazy(() -> typeOf(variable, context, Precision.OUTERMOST)));
                wideTypes.put(
                        variable.heading().name(),
                        evaluator.budget.lazy(() -> typeOf(variable, context, Precision.WIDE)));
            }
            Span test = mayNarrow(statement);
            if (test != null) {
                tests.add(test);
            }
        }
        return context;
    }

    private static @Nullable Span mayNarrow(Statement statement) {
        if (statement instanceof ExpressionStatement code) {
            // "this.size = size" tells nothing about size.
            return code.expression() instanceof Assignment assignment
                    ? assignment.target().span()
                    : code.expression().span();
        } else if (statement instanceof VariableDeclaration variable) {
            return variable.type() == null ? null : variable.heading().span();
        } else if (statement instanceof ForOf loop) {
            return loop.span();
        }
        return statement instanceof OtherCode code ? code.span() : null;
    }

    /** The type of {@code let a} or {@code const b = []} comes from what is assigned later. */
    private TsShape typeOf(VariableDeclaration variable, TypeContext context, Precision precision) {
        boolean evolves = variable.value() == null
                || (variable.value() instanceof ArrayLiteral array
                        && array.items().isEmpty())
                || (!variable.constant()
                        && variable.value() instanceof Constant constant
                        && constant.value() instanceof JsonNull);
        return variable.type() == null && evolves
                ? Unresolved.because(
                        "The variable '" + variable.heading().name() + "' has no declared type.",
                        variable.heading().span())
                : evaluator.values.variable(variable, context, precision);
    }

    private TsShape typeOf(Binding binding, Parameter parameter, TypeContext context) {
        TsShape type = evaluator.unions.orUndefined(typeOf(parameter, true, context), parameter.optional());
        if (binding.keys() == null) {
            return Unresolved.because("The rest of a pattern has no declared type.", parameter.span());
        }
        for (Expression key : binding.keys()) {
            type = evaluator.members.typeAt(type, evaluator.values.ofKey(key, context), parameter.span());
        }
        return binding.hasDefault() || (binding.keys().isEmpty() && parameter.fallback() != null)
                ? evaluator.unions.withoutUndefined(type)
                : type;
    }
}
