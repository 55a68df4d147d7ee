package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates calls. A function that is not known may change whatever it is given. */
final class Calls {
    private static final int CALLS_PER_STATEMENT = 100_000;

    /** What compilers wrap around {@code require} and around the exports of a CommonJS module. */
    private static final Pattern COMPILER_HELPER =
            Pattern.compile("(?:tslib\\w*+\\.)?(__importStar|__importDefault|__toESM"
                    + "|__toCommonJS|__exportStar|__export|_interopRequireDefault|_interopRequireWildcard)");

    private final Interpreter interpreter;
    private final ValidatorLibrary library;
    private final Constants constants;
    private final Mutations mutations;
    private final Statements statements;
    private final RuntimeFunctions runtime;
    private final ArrayMethods arrays;
    private final Job job;
    private final Recursion recursion;
    private int count;

    Calls(
            Interpreter interpreter,
            ValidatorLibrary library,
            Constants constants,
            Statements statements,
            Recursion recursion,
            Job job) {
        this.recursion = recursion;
        this.interpreter = interpreter;
        this.library = library;
        this.constants = constants;
        this.mutations = constants.mutations;
        this.statements = statements;
        this.runtime = new RuntimeFunctions(interpreter, mutations, job);
        this.arrays = new ArrayMethods(interpreter, mutations, job);
        this.job = job;
    }

    void resetCount() {
        count = 0;
    }

    Value evaluate(Call call, Environment environment) {
        if (call.callee() instanceof Expression.Lambda getter && getter.span().equals(call.span())) {
            // The parser spells a getter as a call of its function, at the same place.
            return new Deferred(new Closure(getter, environment), interpreter);
        }
        Span name = call.callee().span();
        Matcher helper = COMPILER_HELPER.matcher(name.source().text()).region(name.start(), name.end());
        if (helper.matches()) {
            List<Value> arguments = interpreter.items(call.arguments(), environment);
            return compilerHelper(new Invocation(helper.group(1), arguments, call.span()));
        }
        Value callee = callee(call.callee(), environment);
        List<Value> arguments = interpreter.items(call.arguments(), environment);
        if (callee.equals(new Native("require"))
                && arguments.size() == 1
                && arguments.get(0) instanceof Scalar module) {
            return constants.required(Operators.text(module.json()), environment.scope(), call.span());
        }
        boolean looksOnly = callee instanceof Unknown
                && helper.usePattern(UnevaluatedCode.LOOKS_ONLY)
                        .region(name.start(), name.end())
                        .matches();
        return looksOnly ? callee : call(callee, arguments, call.span());
    }

    /** {@code new}: only {@code new RegExp(...)} has a known value. */
    Value construct(Expression.Construction construction, Environment environment) {
        Span span = construction.span();
        Value callee = interpreter.evaluate(construction.callee(), environment);
        List<Value> arguments = interpreter.items(construction.arguments(), environment);
        if (callee instanceof Native) {
            return call(callee, arguments, span);
        }
        mutations.escape(callee, span);
        boolean copiesItsArray = construction.callee() instanceof Expression.Identifier name
                && (name.name().equals("Set") || name.name().equals("Map"));
        for (Value argument : arguments) {
            if (copiesItsArray) {
                mutations.escapeContents(argument, span);
            } else {
                mutations.escape(argument, span);
            }
        }
        return Unknown.dynamic(span);
    }

    /** What a spread takes from a value. That of <code>new Set(constants)</code> is each constant once. */
    Value iterated(Expression expression, Environment environment) {
        if (!(expression instanceof Expression.Construction set
                && set.callee() instanceof Expression.Identifier name
                && name.name().equals("Set")
                && set.arguments().size() == 1)) {
            return interpreter.evaluate(expression, environment);
        }
        Value items = interpreter.evaluate(
                ((Expression.Construction) expression).arguments().get(0), environment);
        return items instanceof ListValue list && Lists.all(list.items(), Scalar.class::isInstance)
                ? new ListValue(list.items().stream().distinct().toList(), expression.span())
                : mutations.mayBe(Unknown.of(items, expression.span()), List.of(items));
    }

    /** The function that is called, which as a method has its owner for {@code this}. */
    private Value callee(Expression expression, Environment environment) {
        if (!(expression instanceof Access access)) {
            return interpreter.evaluate(expression, environment);
        }
        Value owner = interpreter.evaluate(access.object(), environment);
        Value key = interpreter.evaluate(access.key(), environment);
        Value method = interpreter.member(owner, key, access.key().span());
        if (method instanceof Closure closure && closure.environment().find("this") == null) {
            return closure.boundTo(owner);
        } else if (method instanceof Unknown
                && (!(key instanceof Scalar name) || Mutations.ARRAY_METHODS.contains(Operators.text(name.json())))) {
            mutations.forget(owner, access.span());
        } else if (method instanceof Unknown) {
            mutations.escape(owner, access.span());
        }
        return method;
    }

    Value call(Value callee, List<Value> arguments, Span span) {
        Value result;
        boolean ofLibrary = false;
        if (callee instanceof Closure closure) {
            job.expand(1, span, "Calling functions");
            if (++count <= CALLS_PER_STATEMENT) {
                Value returned = recursion.call(closure, span, () -> statements.invoke(closure, arguments));
                return returned instanceof Unknown ? marked(seenFrom(span, closure, returned), arguments) : returned;
            }
            result = Unknown.because("Working out this value takes too many calls.", span);
        } else if (callee instanceof Native known) {
            Invocation call = new Invocation(known.name(), arguments, span);
            ofLibrary = library.provides(known.name());
            result = ofLibrary ? library.call(call, interpreter) : runtime.function(call);
        } else if (callee instanceof Value.Method method) {
            Span own = span.source().equals(method.span().source())
                            && method.span().start() <= span.end()
                    ? span.source().span(method.span().start(), span.end())
                    : span;
            Invocation call = new Invocation(method.name(), arguments, own);
            ofLibrary = method.receiver() instanceof Value.Foreign;
            if (method.receiver() instanceof ListValue list) {
                result = arrays.call(list, call);
            } else if (method.receiver() instanceof Scalar scalar) {
                result = runtime.method(scalar, call);
            } else {
                result = library.callMethod(method.receiver(), call, span, interpreter);
            }
        } else {
            result = callee instanceof Unknown ? callee : Unknown.dynamic(span);
        }
        Value marked = ofLibrary ? result : marked(result, arguments);
        boolean looksOnly = callee instanceof Native known
                && UnevaluatedCode.LOOKS_ONLY.matcher(known.name()).matches();
        if (result instanceof Unknown && !ofLibrary && !looksOnly) {
            mutations.escape(
                    callee instanceof Value.Method method && method.receiver() instanceof Closure function
                            ? function
                            : callee,
                    span);
            arguments.forEach(argument -> mutations.escape(argument, span));
        }
        return marked;
    }

    /** Where a package that makes validators cannot be followed, its user is told at the call and not in its code. */
    private Value seenFrom(Span call, Closure callee, Value unknown) {
        String owner = Specifier.packageOf(callee.code().span().source());
        return owner != null
                        && !owner.equals(Specifier.packageOf(call.source()))
                        && library.makesOtherValidators(owner, List.of())
                ? Unknown.madeBy(owner, call)
                : unknown;
    }

    /** What is made from a validator is probably one. */
    private Value marked(Value result, List<Value> arguments) {
        return result instanceof Unknown unknown && arguments.stream().anyMatch(library::isValidator)
                ? unknown.asValidator()
                : result;
    }

    private Value compilerHelper(Invocation call) {
        Value first = call.argument(0);
        if (call.name().equals("__exportStar")) {
            mutations.assignAll(call.argument(1), first, call.span());
        } else if (call.name().equals("__export") && call.argument(1) instanceof RecordValue getters) {
            for (String name : List.copyOf(getters.slots().keySet())) {
                Value value = call(getters.get(name), List.of(), call.span());
                mutations.set(first, new Scalar(JsonString.of(name)), value, call.span());
            }
        } else if (first instanceof RecordValue object
                && !call.name().equals("__toCommonJS")
                && !object.slots().containsKey(Statement.DEFAULT_EXPORT)) {
            RecordValue module = new RecordValue(object.slots(), object.gaps(), object.span());
            module.slots().put(Statement.DEFAULT_EXPORT, new Slot(object, call.span()));
            return module;
        }
        return first;
    }
}
