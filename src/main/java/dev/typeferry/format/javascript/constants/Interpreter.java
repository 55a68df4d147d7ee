package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Binding;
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
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.OtherCode;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions that have no effects: constants, literals, and calls of a library of validators and of plain helpers. */
public final class Interpreter {
    private static final int CALLS_PER_CONSTANT = 100_000;
    private static final int CHARACTERS_PER_NODE = 64;

    /** A call and the member that it calls are two levels of evaluation for one of nesting in the source. */
    private static final int LEVELS_PER_NESTING = 2;

    private final Job job;
    private final Constants constants;
    private final ValidatorLibrary library;
    private final RuntimeFunctions runtime;
    private int depth;
    private int calls;

    /** The program must be one {@link Program#forValues for values}, with the library's package. */
    public Interpreter(Program program, ValidatorLibrary library, Job job) {
        this.library = library;
        this.job = job;
        this.constants = new Constants(program, library, this);
        this.runtime = new RuntimeFunctions(this, library, job);
    }

    /** The value of a declaration. */
    public Value valueOf(Resolution resolution, Span span) {
        calls = 0;
        return constants.valueOf(resolution, span);
    }

    Value evaluate(Expression expression, Environment environment) {
        job.tick();
        if (job.isTooDeep(depth / LEVELS_PER_NESTING)) {
            return Unknown.because("This expression nests or recurses too deeply.", expression.span());
        }
        depth++;
        Value value;
        if (expression instanceof Call call) {
            value = call(evaluate(call.callee(), environment), items(call.arguments(), environment), call.span());
        } else if (expression instanceof Access access) {
            value = member(
                    evaluate(access.object(), environment),
                    evaluate(access.key(), environment),
                    access.key().span());
        } else if (expression instanceof ObjectLiteral object) {
            value = object(object, environment);
        } else if (expression instanceof ArrayLiteral array) {
            value = new ListValue(items(array.items(), environment), array.span());
        } else {
            value = simple(expression, environment);
        }
        depth--;
        return value;
    }

    private Value simple(Expression expression, Environment environment) {
        Span span = expression.span();
        if (expression instanceof Constant constant) {
            return Scalar.at(span, constant.value());
        } else if (expression instanceof Identifier identifier) {
            Value local = environment.find(identifier.name());
            return local != null ? local : constants.named(identifier, environment.scope());
        } else if (expression instanceof Cast cast) {
            return evaluate(cast.operand(), environment);
        } else if (expression instanceof Regex regex) {
            return new RegexValue(regex.pattern(), regex.flags(), span);
        } else if (expression instanceof Lambda lambda) {
            return new Closure(lambda, environment);
        } else if (expression instanceof Construction construction) {
            Value callee = evaluate(construction.callee(), environment);
            return callee instanceof Native
                    ? call(callee, items(construction.arguments(), environment), span)
                    : Unknown.dynamic(span);
        } else if (expression instanceof Ternary choice) {
            Value condition = evaluate(choice.condition(), environment);
            return condition instanceof Unknown unknown
                    ? either(unknown, List.of(choice.then(), choice.otherwise()), environment)
                    : evaluate(isTruthy(condition) ? choice.then() : choice.otherwise(), environment);
        }
        return operation(expression, environment);
    }

    private Value operation(Expression expression, Environment environment) {
        Span span = expression.span();
        if (expression instanceof Interpolation template) {
            return fold(
                    items(template.values(), environment), span, all -> Operators.concatenate(template.texts(), all));
        } else if (expression instanceof Unary unary) {
            Value operand = evaluate(unary.operand(), environment);
            return unary.operator().equals("!") && !(operand instanceof Unknown)
                    ? Scalar.at(span, JsonBoolean.of(!isTruthy(operand)))
                    : fold(List.of(operand), span, all -> Operators.apply(unary.operator(), all.get(0)));
        }
        return expression instanceof Binary binary ? binary(binary, environment) : Unknown.dynamic(span);
    }

    private Value binary(Binary binary, Environment environment) {
        Value left = evaluate(binary.left(), environment);
        if (left instanceof Unknown unknown) {
            return either(unknown, List.of(binary.right()), environment);
        }
        boolean nullish =
                left instanceof Undefined || (left instanceof Scalar scalar && scalar.json() instanceof JsonNull);
        return switch (binary.operator()) {
            case "&&" -> isTruthy(left) ? evaluate(binary.right(), environment) : left;
            case "||" -> isTruthy(left) ? left : evaluate(binary.right(), environment);
            case "??" -> nullish ? evaluate(binary.right(), environment) : left;
            default ->
                fold(
                        List.of(left, evaluate(binary.right(), environment)),
                        binary.span(),
                        all -> Operators.apply(all.get(0), binary.operator(), all.get(1)));
        };
    }

    /** The result of a condition that is not known. The branches only show whether it may be a validator. */
    private Value either(Unknown condition, List<Expression> branches, Environment environment) {
        return items(branches, environment).stream().anyMatch(library::isValidator)
                ? condition.asValidator()
                : condition;
    }

    static boolean isTruthy(Value value) {
        return value instanceof Scalar scalar ? Operators.isTruthy(scalar.json()) : !(value instanceof Undefined);
    }

    /** Applies an operation to values that must all be scalars. */
    Value fold(List<Value> operands, Span span, Function<List<JsonValue>, @Nullable JsonValue> operation) {
        List<JsonValue> scalars = new ArrayList<>();
        for (Value operand : operands) {
            if (!(operand instanceof Scalar scalar)) {
                return operand instanceof Unknown ? operand : Unknown.dynamic(span);
            }
            scalars.add(scalar.json());
        }
        JsonValue result = operation.apply(scalars);
        if (result instanceof JsonString text) {
            job.expand(text.value().length() / CHARACTERS_PER_NODE, span, "Joining strings");
        }
        return result == null ? Unknown.dynamic(span) : Scalar.at(span, result);
    }

    /** The items of a list. A spread that is not known takes the place of all that it stands for. */
    private List<Value> items(List<Expression> expressions, Environment environment) {
        List<Value> items = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            Value value = evaluate(expression instanceof Spread spread ? spread.operand() : expression, environment);
            if (!(expression instanceof Spread)) {
                items.add(value);
            } else if (value instanceof ListValue list) {
                job.expand(list.items().size(), expression.span(), "Spreading");
                items.addAll(list.items());
            } else {
                items.add((value instanceof Unknown unknown ? unknown : Unknown.dynamic(expression.span())).asSpread());
            }
        }
        return items;
    }

    private Value object(ObjectLiteral literal, Environment environment) {
        RecordValue object = new RecordValue(new LinkedHashMap<>(), new ArrayList<>(0), literal.span());
        for (ObjectEntry entry : literal.entries()) {
            Value value = evaluate(entry.value(), environment);
            if (entry.key() == null) {
                runtime.assign(object, value, entry.span());
            } else {
                object.put(evaluate(entry.key(), environment), value, entry.span());
            }
        }
        return object;
    }

    Value member(Value owner, Value keyValue, Span span) {
        if (!(keyValue instanceof Scalar scalar)) {
            return keyValue instanceof Unknown ? keyValue : Unknown.dynamic(span);
        }
        String key = Operators.text(scalar.json());
        if (owner instanceof RecordValue object) {
            return object.get(key);
        } else if (owner instanceof NamespaceValue namespace) {
            return constants.member(namespace.symbol(), key, span);
        } else if (owner instanceof Native known) {
            return RuntimeFunctions.constant(known.member(key), span);
        }
        Value property = owner instanceof Value.Foreign || owner instanceof Unknown
                ? library.member(owner, key, span)
                : RuntimeFunctions.property(owner, key, span);
        if (property != null) {
            return property;
        }
        return owner instanceof Unknown ? owner : new Method(owner, key, span);
    }

    public Value call(Value callee, List<Value> arguments, Span span) {
        Value result;
        if (callee instanceof Closure closure) {
            result = invoke(closure, arguments, span);
        } else if (callee instanceof Native known) {
            Invocation step = new Invocation(known.name(), arguments, span);
            result = library.provides(known.name()) ? library.call(step, this) : runtime.function(step);
        } else if (callee instanceof Method method) {
            Span own = span.source().equals(method.span().source())
                            && method.span().start() <= span.end()
                    ? span.source().span(method.span().start(), span.end())
                    : span;
            Invocation step = new Invocation(method.name(), arguments, own);
            result = method.receiver() instanceof ListValue list
                    ? runtime.method(list, step)
                    : library.callMethod(method.receiver(), step, span, this);
        } else {
            result = callee instanceof Unknown ? callee : Unknown.dynamic(span);
        }
        return result instanceof Unknown unknown && arguments.stream().anyMatch(library::isValidator)
                ? unknown.asValidator()
                : result;
    }

    /** Calls a function that only declares constants and returns. */
    private Value invoke(Closure closure, List<Value> arguments, Span span) {
        job.expand(1, span, "Calling functions");
        if (++calls > CALLS_PER_CONSTANT) {
            return Unknown.because("Working out this value takes too many calls.", span);
        }
        Environment environment = closure.environment().enter();
        List<Parameter> parameters = closure.code().signature().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            bind(parameters.get(i), arguments.subList(Math.min(i, arguments.size()), arguments.size()), environment);
        }
        for (Statement statement : closure.code().body()) {
            if (statement instanceof Return result) {
                return evaluate(result.value(), environment);
            } else if (statement instanceof VariableDeclaration variable) {
                environment.locals().put(variable.heading().name(), constants.variable(variable, environment));
            } else if (statement instanceof OtherCode code) {
                return Unknown.because("This statement would have to be run.", code.span())
                        .asValidator();
            } else if (statement instanceof Statement.ExpressionStatement || statement instanceof Statement.ForOf) {
                return Unknown.dynamic(span).asValidator();
            }
        }
        return Undefined.UNDEFINED;
    }

    private void bind(Parameter parameter, List<Value> remaining, Environment environment) {
        Value argument = remaining.isEmpty() ? Undefined.UNDEFINED : remaining.get(0);
        if (parameter.rest()) {
            argument = new ListValue(remaining, parameter.span());
        } else if (argument instanceof Undefined && parameter.fallback() != null) {
            argument = evaluate(parameter.fallback(), environment);
        }
        for (Binding binding : parameter.bindings()) {
            Value part = binding.keys() == null ? Unknown.dynamic(parameter.span()) : argument;
            for (Expression key : Objects.requireNonNullElse(binding.keys(), List.<Expression>of())) {
                part = member(part, evaluate(key, environment), parameter.span());
            }
            environment.locals().put(binding.name(), part);
        }
    }
}
