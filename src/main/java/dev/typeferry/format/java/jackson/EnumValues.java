package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Arithmetic;
import dev.typeferry.format.java.symbols.Constants;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON of an enum's constants, found by following their arguments through constructors and getters. */
public final class EnumValues {
    private final Bean bean;
    private final JavaClass declared;
    private final Symbols symbols;
    private final Mapper mapper;
    private final Lombok lombok;
    private final boolean isThree;
    private final boolean byOrdinal;

    public EnumValues(Bean bean, boolean byOrdinal, Symbols symbols, Mapper mapper) {
        this.byOrdinal = byOrdinal;
        this.bean = bean;
        this.declared = bean.declared();
        this.symbols = symbols;
        this.mapper = mapper;
        this.lombok = new Lombok(declared, symbols.own(declared));
        this.isThree = bean.version() == JacksonVersion.THREE;
    }

    /** The value of the constant at a position, or null if only running code would tell. */
    public @Nullable JsonValue of(int ordinal) {
        Object value = valueOf(new Constant(ordinal));
        return value == null ? null : Constants.toJson(value);
    }

    /** What {@code toString()} gives for the constant at a position, or null if only running code would tell. */
    public @Nullable String textOf(int ordinal) {
        return new Constant(ordinal).call("toString") instanceof String text ? text : null;
    }

    private @Nullable Object valueOf(Constant constant) {
        BeanProperty value = bean.value();
        if (value != null) {
            Member source = value.accessors().get(0).source();
            return source instanceof Method ? constant.call(source.name()) : constant.field(source.name());
        } else if (byOrdinal) {
            return constant.ordinal;
        }
        String name = constant.syntax.name();
        AnnotationUse property = symbols.annotations(constant.syntax, declared).find("JsonProperty");
        if (property != null && (isThree || property.has("value"))) {
            return property.has("value") ? property.peek("value") : "";
        } else if (bean.annotations().has("EnumNaming")) {
            return null;
        }
        Object text = isThree ? constant.call("toString") : name;
        if (!name.equals(text)) {
            mapper.noteDifference(
                    declared,
                    declared.declaration().nameSpan(),
                    "writes the names of the constants of " + declared.name() + ", and not their toString()",
                    symbols.job());
        }
        return text;
    }

    private final class Constant implements Constants.Instance {
        private final int ordinal;
        private final Member.Constant syntax;
        private final Map<String, @Nullable Object> fields = new HashMap<>();
        private final Set<String> running = new HashSet<>();
        private Map<String, @Nullable Object> parameters = Map.of();
        private boolean constructed = true;

        Constant(int ordinal) {
            this.ordinal = ordinal;
            this.syntax = declared.contents().constants().get(ordinal);
            List<Expression> arguments = syntax.arguments();
            for (int calls = 0;
                    arguments != null
                            && calls <= declared.contents().constructors().size();
                    calls++) {
                arguments = construct(arguments);
            }
            parameters = Map.of();
        }

        /** Runs the constructor that takes so many arguments, and gives those of its {@code this(...)}. */
        private @Nullable List<Expression> construct(List<Expression> arguments) {
            List<Method> fitting = Lists.filter(
                    declared.contents().constructors(),
                    method -> method.parameters().size() == arguments.size());
            if (fitting.size() != 1) {
                List<Variable> assigned = fitting.isEmpty() ? lombok.constructor(arguments.size()) : null;
                constructed &= assigned != null || arguments.isEmpty();
                fields.putAll(assigned == null ? Map.of() : bind(assigned, arguments));
                return null;
            }
            Member.Body body = fitting.get(0).body();
            constructed &= !Identity.same(body, Member.Body.UNKNOWN);
            parameters = bind(fitting.get(0).parameters(), arguments);
            // What the caller assigns comes later, and so wins.
            Map<String, @Nullable Object> later = new HashMap<>(fields);
            body.assigned().forEach((target, value) -> fields.put(withoutThis(target), evaluate(value)));
            fields.putAll(later);
            return body.delegated();
        }

        private Map<String, @Nullable Object> bind(List<Variable> variables, List<Expression> arguments) {
            Map<String, @Nullable Object> values = new HashMap<>();
            for (int i = 0; i < variables.size(); i++) {
                Variable variable = variables.get(i);
                values.put(variable.name(), Arithmetic.assigned(variable.type(), evaluate(arguments.get(i))));
            }
            return values;
        }

        @Override
        public boolean declares(String name) {
            Variable field = declared.field(withoutThis(name));
            return parameters.containsKey(name)
                    || (field != null && !field.modifiers().has("static"));
        }

        @Override
        public @Nullable Object variable(String name) {
            return parameters.containsKey(name) ? parameters.get(name) : field(withoutThis(name));
        }

        @Nullable
        Object field(String name) {
            Variable field = declared.field(name);
            if (field == null) {
                return null;
            }
            boolean settled = field.modifiers().has("final")
                    || (constructed && !declared.contents().reassigned().contains(name));
            Expression initializer = field.initializer();
            Object value = fields.containsKey(name) || initializer == null
                    ? fields.get(name)
                    : once(name, () -> evaluate(initializer));
            return settled ? Arithmetic.assigned(field.type(), value) : null;
        }

        @Override
        public @Nullable Object call(String name) {
            Method method = method(name);
            if (method != null) {
                return once(name + "()", () -> symbols.constants().run(method, List.of(), declared, this));
            }
            return switch (name) {
                case "name" -> syntax.name();
                case "toString" -> bean.annotations().has("ToString") ? null : syntax.name();
                case "ordinal" -> ordinal;
                // Lombok makes this getter.
                default -> field(Objects.toString(JacksonVersion.THREE.impliedName(name, "get"), name));
            };
        }

        private @Nullable Method method(String name) {
            Stream<Method> own = syntax.methods().stream()
                    .filter(method ->
                            method.name().equals(name) && method.parameters().isEmpty());
            Stream<Method> inherited = symbols.classes().lineage(declared).stream()
                    .flatMap(ancestor -> Stream.ofNullable(ancestor.method(name))
                            .filter(method -> ancestor.equals(declared)
                                    || method.modifiers().has("default")));
            return Stream.concat(own, inherited).findFirst().orElse(null);
        }

        /** Gives up on a field or method that needs itself. */
        private @Nullable Object once(String member, Supplier<@Nullable Object> evaluation) {
            if (!running.add(member)) {
                return null;
            }
            Map<String, @Nullable Object> callers = parameters;
            parameters = Map.of();
            Object value = evaluation.get();
            parameters = callers;
            running.remove(member);
            return value;
        }

        private @Nullable Object evaluate(Expression expression) {
            return symbols.constants().evaluate(expression, declared, this);
        }
    }

    private static String withoutThis(String name) {
        return name.startsWith("this.") ? name.substring("this.".length()) : name;
    }
}
