package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out constant expressions, and the simple methods by which enums make their values. */
public final class Constants {
    /** What the names in an instance's code mean. Each method gives null for what it does not know. */
    public interface Instance {
        boolean declares(String name);

        @Nullable
        Object variable(String name);

        @Nullable
        Object call(String method);
    }

    /** The parameters and local variables of a method, before the instance that it runs on. */
    private record Frame(
            Map<String, @Nullable Object> variables,
            @Nullable Instance instance) implements Instance {
        @Override
        public boolean declares(String name) {
            return variables.containsKey(name) || (instance != null && instance.declares(name));
        }

        @Override
        public @Nullable Object variable(String name) {
            return instance == null || variables.containsKey(name) ? variables.get(name) : instance.variable(name);
        }

        @Override
        public @Nullable Object call(String method) {
            return instance == null ? null : instance.call(method);
        }
    }

    private static final int CHARACTERS_PER_NODE = 16;
    private static final Pattern LOCALE = Pattern.compile("(?:java\\.util\\.)?Locale(?:\\.[A-Z]++)?|ROOT|ENGLISH|US");
    private static final Map<String, Object> BUILT_IN = Map.ofEntries(
            Map.entry("null", JsonNull.NULL),
            Map.entry("Boolean.TRUE", true),
            Map.entry("Boolean.FALSE", false),
            Map.entry("Byte.MAX_VALUE", (int) Byte.MAX_VALUE),
            Map.entry("Short.MAX_VALUE", (int) Short.MAX_VALUE),
            Map.entry("Integer.MIN_VALUE", Integer.MIN_VALUE),
            Map.entry("Integer.MAX_VALUE", Integer.MAX_VALUE),
            Map.entry("Long.MIN_VALUE", Long.MIN_VALUE),
            Map.entry("Long.MAX_VALUE", Long.MAX_VALUE));

    private final Classes classes;
    private final Function<String, @Nullable String> ofLibraries;
    private final Job job;
    private final Map<Span, Optional<Object>> fields = new HashMap<>();
    private int depth;

    Constants(Classes classes, Function<String, @Nullable String> ofLibraries, Job job) {
        this.ofLibraries = ofLibraries;
        this.classes = classes;
        this.job = job;
    }

    /** A value as JSON. */
    public static JsonValue toJson(Object value) {
        if (value instanceof Number number) {
            return JsonNumber.of(new BigDecimal(number.toString()));
        } else if (value instanceof Boolean flag) {
            return JsonBoolean.of(flag);
        }
        return value instanceof JsonValue json ? json : JsonString.of(value.toString());
    }

    /** A string, a character, a boolean, a finite number or JSON's null; or null if that would take running code. */
    public @Nullable Object evaluate(Expression expression, JavaClass scope) {
        return evaluate(expression, scope, null);
    }

    public @Nullable Object evaluate(Expression expression, JavaClass scope, @Nullable Instance instance) {
        job.tick();
        Object value = job.isTooDeep(++depth) ? null : valueOf(expression, scope, instance);
        depth--;
        if (value instanceof String text && !(expression instanceof Expression.Literal)) {
            job.expand(text.length() / CHARACTERS_PER_NODE, scope.declaration().nameSpan(), "Constants");
        }
        return value instanceof Double real && !Double.isFinite(real) ? null : value;
    }

    /** What a method returns, if its body is simple enough to have been kept. */
    public @Nullable Object run(Method method, List<Object> arguments, JavaClass owner, @Nullable Instance instance) {
        Expression returned = method.body().returned();
        if (returned == null || method.result() == null) {
            return null;
        }
        Frame frame = new Frame(new HashMap<>(), instance);
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = method.parameters().get(i);
            frame.variables().put(parameter.name(), Arithmetic.assigned(parameter.type(), arguments.get(i)));
        }
        method.body().assigned().forEach((name, value) -> frame.variables().put(name, evaluate(value, owner, frame)));
        return Arithmetic.assigned(method.result(), evaluate(returned, owner, frame));
    }

    private @Nullable Object valueOf(Expression expression, JavaClass scope, @Nullable Instance instance) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        } else if (expression instanceof Expression.Name name) {
            return named(name.text(), scope, instance);
        } else if (expression instanceof Expression.Unary unary) {
            return Arithmetic.unary(unary.operator(), evaluate(unary.operand(), scope, instance));
        } else if (expression instanceof Expression.Chain chain) {
            List<Object> operands = evaluateAll(chain.operands(), scope, instance);
            return operands == null ? null : Arithmetic.chain(operands, chain.operators());
        } else if (expression instanceof Expression.Switch choice && instance != null) {
            Expression result = choice.results()
                    .getOrDefault(
                            String.valueOf(instance.call("name")),
                            choice.results().get("default"));
            return result == null ? null : evaluate(result, scope, instance);
        }
        return expression instanceof Expression.Call call ? called(call, scope, instance) : null;
    }

    private @Nullable List<Object> evaluateAll(List<Expression> all, JavaClass scope, @Nullable Instance instance) {
        List<Object> values = new ArrayList<>(all.size());
        for (Expression expression : all) {
            Object value = evaluate(expression, scope, instance);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private @Nullable Object named(String name, JavaClass scope, @Nullable Instance instance) {
        if (instance != null && instance.declares(name)) {
            return instance.variable(name);
        } else if (BUILT_IN.containsKey(name)) {
            return BUILT_IN.get(name);
        }
        int dot = name.lastIndexOf('.');
        String field = name.substring(dot + 1);
        for (JavaClass owner :
                dot < 0 ? ownersInScope(name, scope) : owner(classes.resolve(name.substring(0, dot), scope))) {
            for (JavaClass ancestor : classes.lineage(owner)) {
                Variable found = ancestor.field(field);
                if (found != null) {
                    return initialValue(found, ancestor);
                }
            }
        }
        return Stream.concat(
                        Stream.of(scope.unit().imports().getOrDefault(name, name)),
                        scope.unit().wildcards().stream().map(owner -> owner + "." + name))
                .map(ofLibraries)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The classes whose fields go by their simple names: those around, and those of static imports. */
    private List<JavaClass> ownersInScope(String name, JavaClass scope) {
        List<JavaClass> owners = new ArrayList<>();
        for (JavaClass around = scope; around != null; around = around.outer()) {
            owners.add(around);
        }
        String imported = scope.unit().imports().get(name);
        List<String> sources = imported == null
                ? scope.unit().wildcards()
                : List.of(imported.substring(0, Math.max(0, imported.lastIndexOf('.'))));
        sources.forEach(source -> owners.addAll(owner(classes.qualified(source))));
        return owners;
    }

    private static List<JavaClass> owner(Classes.Found found) {
        return Stream.ofNullable(found.declared()).toList();
    }

    private @Nullable Object initialValue(Variable field, JavaClass owner) {
        Expression initializer = field.modifiers().has("final") ? field.initializer() : null;
        // The empty entry ends a circle of constants.
        if (initializer != null && fields.putIfAbsent(field.span(), Optional.empty()) == null) {
            Object value = evaluate(initializer, owner);
            fields.put(field.span(), Optional.ofNullable(Arithmetic.assigned(field.type(), value)));
        }
        return fields.getOrDefault(field.span(), Optional.empty()).orElse(null);
    }

    private @Nullable Object called(Expression.Call call, JavaClass scope, @Nullable Instance instance) {
        Expression target = call.target();
        String method = call.method();
        String owner = target instanceof Expression.Name name ? name.text() : "";
        boolean isOwn = target == null || owner.equals("this");
        if (instance != null && call.arguments().isEmpty() && (isOwn || owner.equals("super"))) {
            return instance.call(owner.equals("super") && method.equals("toString") ? "name" : method);
        }
        List<Object> arguments =
                evaluateAll(Lists.filter(call.arguments(), argument -> !isLocale(argument)), scope, instance);
        if (arguments == null) {
            return null;
        }
        Object receiver = target == null || isOwn ? null : evaluate(target, scope, instance);
        if (receiver != null) {
            return receiver instanceof String text ? TextMethods.call(text, method, arguments) : null;
        }
        for (JavaClass holder : isOwn ? ownersInScope(method, scope) : owner(classes.resolve(owner, scope))) {
            List<Method> namesakes = Lists.filter(
                    holder.contents().methods(), other -> other.name().equals(method));
            List<Method> fitting = Lists.filter(
                    namesakes,
                    other -> other.parameters().size() == call.arguments().size());
            if (!namesakes.isEmpty()) {
                // Only types would tell overloads apart, and a constant's own body may override what is not static.
                boolean certain = fitting.size() == 1
                        && arguments.size() == call.arguments().size()
                        && Lists.any(
                                List.of("static", "private", "final"),
                                fitting.get(0).modifiers()::has);
                return certain
                        ? run(
                                fitting.get(0),
                                arguments,
                                holder,
                                fitting.get(0).modifiers().has("static") ? null : instance)
                        : null;
            }
        }
        return TextMethods.callStatic(owner.substring(owner.lastIndexOf('.') + 1) + "." + method, arguments);
    }

    /** The locale of a change of case, which is taken to be one with the usual rules. */
    private static boolean isLocale(Expression argument) {
        Expression name = argument instanceof Expression.Call call ? call.target() : argument;
        return name instanceof Expression.Name written
                && LOCALE.matcher(written.text()).matches();
    }
}
