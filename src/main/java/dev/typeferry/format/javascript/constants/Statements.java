package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Binding;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Assignment;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.BareImport;
import dev.typeferry.format.javascript.syntax.Statement.ExpressionStatement;
import dev.typeferry.format.javascript.syntax.Statement.ForOf;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.OtherCode;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates statements and assignments, and calls the functions that are made of them. */
record Statements(Interpreter interpreter, Constants constants, Mutations mutations, Job job) {
    /** Holds what a pattern takes apart. No variable can have this name. */
    private static final String WHOLE = "#whole";

    /** Calls a function. At control flow other than a plain loop or an {@code if} with a known condition, its result is not known. */
    Value invoke(Closure closure, List<Value> arguments) {
        Environment environment = closure.environment().enter();
        List<Parameter> parameters = closure.code().signature().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            bind(parameters.get(i), arguments.subList(Math.min(i, arguments.size()), arguments.size()), environment);
        }
        Span whole = closure.code().span();
        environment.locals().put("arguments", new ListValue(arguments, whole));
        return Objects.requireNonNullElse(run(closure.code().body(), environment, whole), Undefined.UNDEFINED);
    }

    /** Runs a block of a function, and gives what it returns; null if it gets to its end. */
    private @Nullable Value run(List<Statement> block, Environment environment, Span function) {
        for (Statement statement : block) {
            if (statement instanceof VariableDeclaration variable && variable.value() instanceof Lambda) {
                execute(statement, environment);
            }
        }
        Value result = null;
        for (int i = 0; result == null && i < block.size(); i++) {
            if (block.get(i) instanceof Return end) {
                result = interpreter.evaluate(end.value(), environment);
            } else if (block.get(i) instanceof OtherCode code) {
                result = branch(code, environment, function);
            } else {
                execute(block.get(i), environment);
            }
        }
        return result;
    }

    private @Nullable Value branch(OtherCode code, Environment environment, Span function) {
        for (Statement.Branch branch : code.branches()) {
            Value condition = branch.condition() == null
                    ? new Scalar(JsonBoolean.TRUE)
                    : Interpreter.condition(interpreter.evaluate(branch.condition(), environment));
            if (condition instanceof Unknown || Lists.any(branch.body(), Statements::declaresVar)) {
                return giveUp(code, environment, function);
            } else if (Interpreter.isTruthy(condition)) {
                return interpreter.nested(() -> run(branch.body(), environment.enter(), function));
            }
        }
        return code.branches().isEmpty() ? giveUp(code, environment, function) : null;
    }

    /** A {@code var} belongs to the whole function, where the environment of a block cannot put it. */
    private static boolean declaresVar(Statement statement) {
        return statement instanceof VariableDeclaration variable
                && variable.heading()
                        .span()
                        .source()
                        .text()
                        .startsWith("var", variable.heading().span().start());
    }

    private Value giveUp(OtherCode code, Environment environment, Span function) {
        mutations.skip(function.source().span(code.span().start(), function.end()), environment);
        return Unknown.because("This statement would have to be run.", code.span())
                .asValidator();
    }

    /** The {@code ...rest} of a pattern. */
    Value rest(Value whole, List<Value> taken, Span span) {
        if (whole instanceof ListValue list && Unknown.spreadIn(list.items()).isEmpty()) {
            job.expand(list.items().size(), span, "Copying arrays");
            return new ListValue(list.items().stream().skip(taken.size()).toList(), span);
        } else if (!(whole instanceof RecordValue) || !Lists.all(taken, Scalar.class::isInstance)) {
            return mutations.mayBe(Unknown.of(whole, span), List.of(whole));
        }
        RecordValue rest = RecordValue.empty(span);
        rest.putAll(whole, span, job);
        taken.forEach(key -> rest.slots().remove(Operators.text(((Scalar) key).json())));
        return rest;
    }

    void execute(Statement statement, Environment environment) {
        if (statement instanceof VariableDeclaration variable) {
            environment.locals().put(variable.heading().name(), constants.variable(variable, environment));
        } else if (statement instanceof ExpressionStatement code) {
            interpreter.evaluate(code.expression(), environment);
        } else if (statement instanceof ForOf loop) {
            loop(loop, environment);
        } else if (statement instanceof OtherCode code) {
            mutations.skip(code.span(), environment);
        } else if (statement instanceof InterfaceDeclaration declaration && declaration.isClass()) {
            mutations.skip(declaration.heading().span(), environment);
        } else if (statement instanceof BareImport bare) {
            constants.required(bare.module(), environment.scope(), bare.span());
        }
    }

    private void loop(ForOf loop, Environment outer) {
        if (!(interpreter.evaluate(loop.items(), outer) instanceof ListValue list)
                || Unknown.spreadIn(list.items()).isPresent()) {
            mutations.skip(loop.span(), outer);
            return;
        }
        for (int i = 0; i < list.items().size(); i++) {
            job.expand(1, loop.span(), "Looping");
            Environment environment = outer.enter();
            bind(loop.item(), list.items().get(i), environment, loop.span());
            loop.body().forEach(statement -> execute(statement, environment));
        }
    }

    /** {@code target = value} and its relatives, such as {@code +=} and {@code ??=}. */
    Value assign(Assignment assignment, Environment environment) {
        String operator =
                assignment.operator().substring(0, assignment.operator().length() - 1);
        Expression value = operator.isEmpty()
                ? assignment.value()
                : new Expression.Binary(assignment.target(), operator, assignment.value(), assignment.span());
        return store(
                assignment.target(), () -> interpreter.evaluate(value, environment), environment, assignment.span());
    }

    /** {@code delete}, {@code ++} or {@code --}. */
    Value change(Unary unary, Environment environment) {
        Unknown result = Unknown.dynamic(unary.span());
        if (unary.operator().equals("delete") && withoutCasts(unary.operand()) instanceof Access access) {
            Value owner = interpreter.evaluate(access.object(), environment);
            mutations.set(owner, interpreter.evaluate(access.key(), environment), null, unary.span());
        } else {
            Expression one = new Expression.Constant(JsonNumber.of(1), unary.span());
            assign(new Assignment(unary.operand(), unary.operator().charAt(0) + "=", one, unary.span()), environment);
        }
        return result;
    }

    private Value store(Expression target, Supplier<Value> source, Environment environment, Span place) {
        Expression plain = withoutCasts(target);
        if (plain instanceof Access access) {
            Value owner = interpreter.evaluate(access.object(), environment);
            Value key = interpreter.evaluate(access.key(), environment);
            Value value = source.get();
            if (owner instanceof NamespaceValue namespace && key instanceof Scalar name) {
                constants.assignMember(namespace.symbol(), Operators.text(name.json()), value, place);
            } else {
                mutations.set(owner, key, value, place);
            }
            return value;
        }
        Value value = source.get();
        if (plain instanceof Identifier variable) {
            constants.assign(variable.name(), value, environment, place);
        } else {
            mutations.skip(place, environment);
        }
        return value;
    }

    private static Expression withoutCasts(Expression expression) {
        Expression inner = expression;
        while (inner instanceof Cast cast) {
            inner = cast.operand();
        }
        return inner;
    }

    private void bind(Parameter parameter, List<Value> remaining, Environment environment) {
        Value argument = remaining.isEmpty() ? Undefined.UNDEFINED : remaining.get(0);
        if (parameter.rest()) {
            argument = new ListValue(remaining, parameter.span());
        } else if (argument instanceof Undefined && parameter.fallback() != null) {
            argument = interpreter.evaluate(parameter.fallback(), environment);
        }
        bind(parameter.bindings(), argument, environment, parameter.span());
    }

    private void bind(List<Binding> bindings, Value whole, Environment environment, Span place) {
        environment.locals().put(WHOLE, whole);
        for (Binding binding : bindings) {
            Expression part = binding.valueIn().apply(new Identifier(WHOLE, place));
            environment
                    .locals()
                    .put(binding.name(), part instanceof Identifier ? whole : interpreter.evaluate(part, environment));
        }
    }
}
