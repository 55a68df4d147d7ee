package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Job;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out constant expressions, and the few methods of strings by which enums make their values. */
public final class Constants {
    /** What the names in an instance's code mean. Each method gives null for what it does not know. */
    public interface Instance {
        boolean declares(String name);

        @Nullable
        Object variable(String name);

        @Nullable
        Object call(String method);
    }

    private static final int CHARACTERS_PER_NODE = 16;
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
    private final Job job;
    private final Map<Span, Optional<Object>> fields = new HashMap<>();
    private int depth;

    Constants(Classes classes, Job job) {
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
        return null;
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
        Expression initializer = field.initializer();
        // The empty entry ends a circle of constants.
        if (initializer != null && fields.putIfAbsent(field.span(), Optional.empty()) == null) {
            Object value = evaluate(initializer, owner);
            fields.put(
                    field.span(),
                    Optional.ofNullable(Arithmetic.assigned(field.type().name(), value)));
        }
        return fields.getOrDefault(field.span(), Optional.empty()).orElse(null);
    }

    private @Nullable Object called(Expression.Call call, JavaClass scope, @Nullable Instance instance) {
        Expression target = call.target();
        String owner = target instanceof Expression.Name name ? name.text() : "";
        if (target == null || owner.equals("this") || owner.equals("super")) {
            String method = owner.equals("super") && call.method().equals("toString") ? "name" : call.method();
            return instance != null && call.arguments().isEmpty() ? instance.call(method) : null;
        }
        // The argument of a change of case is a locale.
        List<Object> arguments =
                call.method().endsWith("Case") ? List.of() : evaluateAll(call.arguments(), scope, instance);
        if (arguments == null) {
            return null;
        } else if (arguments.size() == 1
                && Set.of("String.valueOf", "Integer.toString", "Objects.toString")
                        .contains(owner + "." + call.method())) {
            return Arithmetic.text(arguments.get(0));
        }
        return evaluate(target, scope, instance) instanceof String text ? onText(text, call.method(), arguments) : null;
    }

    private static @Nullable String onText(String text, String method, List<Object> arguments) {
        return switch (method) {
            case "toString" -> text;
            case "toLowerCase" -> text.toLowerCase(Locale.ROOT);
            case "toUpperCase" -> text.toUpperCase(Locale.ROOT);
            case "replace" ->
                arguments.size() == 2
                        ? replace(
                                text,
                                arguments.get(0).toString(),
                                arguments.get(1).toString())
                        : null;
            case "replaceAll" ->
                arguments.size() == 2 && (arguments.get(0).toString() + arguments.get(1)).matches("[\\w -]*+")
                        ? onText(text, "replace", arguments)
                        : null;
            default -> null;
        };
    }

    /** A longer replacement than this could fill the heap in one step. */
    private static @Nullable String replace(String text, String old, String replacement) {
        return replacement.length() > CHARACTERS_PER_NODE ? null : text.replace(old, replacement);
    }
}
