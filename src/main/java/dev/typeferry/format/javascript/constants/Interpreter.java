package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Construction;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Regex;
import dev.typeferry.format.javascript.syntax.Expression.Spread;
import dev.typeferry.format.javascript.syntax.Expression.Ternary;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out the values of a module's constants without running it: literals, operators, calls of a library of
 * validators and of plain helpers, and assignments. Whatever else a value depends on makes it {@link Unknown}.
 */
public final class Interpreter {

    private static final int CHARACTERS_PER_NODE = 64;

    /** A call and the member that it calls are two levels of evaluation for one of nesting in the source. */
    private static final int LEVELS_PER_NESTING = 2;

    private final Job job;
    private final Constants constants;
    private final ValidatorLibrary library;
    private final Mutations mutations;
    private final Statements statements;
    private final Recursion recursion;
    private final Calls calls;
    private final Operations operations;
    private final Set<Span> tooDeep = new HashSet<>();
    private int depth;

    /** The parser repeats the value of <code>const { a, b } = f()</code> for each name, but it runs once. */
    private @Nullable Destructured destructured;

    private record Destructured(Span expression, Environment environment, Value value) {}

    /** The program must be one {@link Program#forValues for values}, with the library's package. */
    public Interpreter(Program program, ValidatorLibrary library, Job job) {
        this.library = library;
        this.job = job;
        this.constants = new Constants(program, library, this, job);
        this.mutations = constants.mutations;
        this.statements = new Statements(this, constants, mutations, job);
        this.recursion = new Recursion(library);
        this.calls = new Calls(this, library, constants, statements, recursion, job);
        this.operations = new Operations(this, library, statements, mutations);
    }

    /** The value that a declaration has once its file has run. */
    public Value valueOf(Resolution resolution, Span span) {
        return constants.valueOf(resolution, span);
    }

    public Value call(Value callee, List<Value> arguments, Span span) {
        return calls.call(callee, arguments, span);
    }

    /** The top-level constant that first held a foreign value, in any file. */
    public @Nullable Symbol declarationOf(Value.Foreign value) {
        return constants.declarationOf(value);
    }

    /** The files that were evaluated so far, in order. */
    public List<Source> files() {
        return constants.files();
    }

    /** Trusts that functions which are not known leave an object as it is. */
    public void markReadOnly(RecordValue object) {
        mutations.markReadOnly(object);
    }

    void execute(Statement statement, Environment environment) {
        statements.execute(statement, environment);
    }

    /** Each statement at the top of the document has its own allowance of calls. */
    void startStatement() {
        if (depth == 0) {
            calls.resetCount();
        }
    }

    Value evaluate(Expression expression, Environment environment) {
        job.tick();
        if (job.isTooDeep(depth / LEVELS_PER_NESTING)) {
            recursion.reachLimit();
            if (tooDeep.add(expression.span())) {
                mutations.skip(expression.span(), environment);
            }
            return Unknown.because("This expression nests or recurses too deeply.", expression.span())
                    .asValidator();
        }
        depth++;
        Value value;
        if (expression instanceof Call call) {
            value = calls.evaluate(call, environment);
        } else if (expression instanceof Access access) {
            value = member(
                    ownerIn(access.object(), access.span(), environment),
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

    /** Runs a block, which takes as much of the stack as an expression. */
    @Nullable
    Value nested(Supplier<@Nullable Value> block) {
        depth++;
        Value result = block.get();
        depth--;
        return result;
    }

    Value ownerIn(Expression owner, Span part, Environment environment) {
        if (!part.equals(owner.span()) || !(owner instanceof Call)) {
            return evaluate(owner, environment);
        }
        Destructured last = destructured;
        if (last == null || !last.expression().equals(part) || !environment.equals(last.environment())) {
            last = new Destructured(part, environment, evaluate(owner, environment));
            destructured = last;
        }
        return last.value();
    }

    private Value simple(Expression expression, Environment environment) {
        Span span = expression.span();
        if (expression instanceof Constant constant) {
            return Scalar.at(span, constant.value());
        } else if (expression instanceof Identifier identifier) {
            Value local = environment.find(identifier.name());
            return local != null ? local : constants.named(identifier, environment.scope());
        } else if (expression instanceof Cast cast) {
            Value operand = evaluate(cast.operand(), environment);
            if (cast.type() == null) {
                mutations.markAsConst(operand, span);
            }
            return operand;
        } else if (expression instanceof Regex regex) {
            return new RegexValue(regex.pattern(), regex.flags(), span);
        } else if (expression instanceof Lambda lambda) {
            return new Closure(lambda, environment);
        } else if (expression instanceof Construction construction) {
            return calls.construct(construction, environment);
        } else if (expression instanceof Ternary choice) {
            Value condition = condition(evaluate(choice.condition(), environment));
            return condition instanceof Unknown unknown
                    ? operations.either(unknown, List.of(choice.then(), choice.otherwise()), environment)
                    : evaluate(isTruthy(condition) ? choice.then() : choice.otherwise(), environment);
        }
        return operations.evaluate(expression, environment);
    }

    /** A value that code tests. A member that was taken for a method may as well be data, or absent. */
    static Value condition(Value value) {
        return value instanceof Method method ? Unknown.dynamic(method.span()) : value;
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
    List<Value> items(List<Expression> expressions, Environment environment) {
        List<Value> items = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            Value value = expression instanceof Spread spread
                    ? calls.iterated(spread.operand(), environment)
                    : evaluate(expression, environment);
            if (!(expression instanceof Spread)) {
                items.add(value);
            } else if (value instanceof ListValue list) {
                job.expand(list.items().size(), expression.span(), "Spreading");
                items.addAll(list.items());
            } else {
                items.add(Unknown.of(value, expression.span()).asSpread());
            }
        }
        return items;
    }

    private Value object(ObjectLiteral literal, Environment environment) {
        RecordValue object = RecordValue.empty(literal.span());
        for (ObjectEntry entry : literal.entries()) {
            Value value = evaluate(entry.value(), environment);
            if (value instanceof Deferred getter) {
                value = new Deferred(getter.function.boundTo(object), this);
            }
            if (entry.key() == null) {
                object.putAll(value, entry.span(), job);
            } else {
                object.put(evaluate(entry.key(), environment), new Slot(value, entry.span(), entry.doc(), null), job);
            }
        }
        return object;
    }

    Value member(Value owner, Value keyValue, Span span) {
        if (!(keyValue instanceof Scalar scalar)) {
            return mutations.mayBe(Unknown.of(keyValue, span), Mutations.contents(owner));
        }
        String key = Operators.text(scalar.json());
        if (owner instanceof RecordValue object) {
            return object.get(key);
        } else if (Operators.isNullish(owner)) {
            // Code that does not throw has written "?." here.
            return Undefined.UNDEFINED;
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
}
