package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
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
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Evaluates statements and assignments, and calls the functions that are made of them. */
final class Statements {
    private final Interpreter interpreter;
    private final Constants constants;
    private final Mutations mutations;
    private final Job job;

    Statements(Interpreter interpreter, Constants constants, Mutations mutations, Job job) {
        this.interpreter = interpreter;
        this.constants = constants;
        this.mutations = mutations;
        this.job = job;
    }

    /** Calls a function. At control flow other than a plain loop its result is not known. */
    Value invoke(Closure closure, List<Value> arguments) {
        Environment environment = closure.environment().enter();
        List<Parameter> parameters = closure.code().signature().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            bind(parameters.get(i), arguments.subList(Math.min(i, arguments.size()), arguments.size()), environment);
        }
        Span whole = closure.code().span();
        environment.locals().put("arguments", new ListValue(arguments, whole));
        for (Statement statement : closure.code().body()) {
            if (statement instanceof VariableDeclaration variable && variable.value() instanceof Lambda) {
                execute(statement, environment);
            }
        }
        for (Statement statement : closure.code().body()) {
            if (statement instanceof Return result) {
                return interpreter.evaluate(result.value(), environment);
            } else if (statement instanceof OtherCode code) {
                mutations.skip(whole.source().span(code.span().start(), whole.end()), environment);
                return Unknown.because("This statement would have to be run.", code.span())
                        .asValidator();
            }
            execute(statement, environment);
        }
        return Undefined.UNDEFINED;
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
        for (Binding binding : bindings) {
            Value part = binding.keys() == null ? mutations.mayBe(Unknown.dynamic(place), List.of(whole)) : whole;
            for (Expression key : Objects.requireNonNullElse(binding.keys(), List.<Expression>of())) {
                part = interpreter.member(part, interpreter.evaluate(key, environment), place);
            }
            environment.locals().put(binding.name(), part);
        }
    }
}
