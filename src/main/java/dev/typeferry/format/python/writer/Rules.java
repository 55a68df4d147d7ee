package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes conditions as calls of the support code's validators. Their operands are types or validators again. An object
 * among them needs no class, since nothing is read from it.
 */
record Rules(ScalarHints scalars, Job job) implements Type.Visitor<Expression>, Rule.RuleVisitor<Expression> {
    static final Expression ANY_OBJECT = generic("dict", ScalarHints.STR, Expression.ANY);
    static final Expression NO_OBJECT = Expression.ANY.annotated(List.of(call("_not", ANY_OBJECT)));

    /** The validator for a condition, to stand in {@code Annotated} or among a model's rules; {@code Any} if all fits. */
    Expression validatorOf(Type condition) {
        Expression rule = of(condition);
        return rule.equals(Expression.ANY) || rule.open().startsWith("_") ? rule : call("_all_of", rule);
    }

    /** As a value, mypy does not take every union of types. */
    static Expression operand(Expression type) {
        return type.alternatives().size() > 1 ? call("_any_of", type.alternatives()) : type;
    }

    static Expression items(List<Expression> places, Expression rest) {
        List<Expression> arguments = new ArrayList<>(Lists.map(places, Rules::operand));
        addUnlessAny("rest=", rest, arguments);
        return call("_items", arguments);
    }

    Expression byName(List<String> declared, List<Map.Entry<String, Expression>> patterns, Expression others) {
        List<Expression> arguments = new ArrayList<>();
        for (Map.Entry<String, Expression> pattern : patterns) {
            Expression names = scalars.patterns().of(pattern.getKey()).orElseThrow();
            arguments.add(Expression.tuple(names, operand(pattern.getValue())));
        }
        if (addUnlessAny("others=", others, arguments) && !declared.isEmpty()) {
            arguments.add(Expression.list(strings(declared).stream()).after("declared="));
        }
        return call("_by_name", arguments);
    }

    private Expression of(Type type) {
        job.tick();
        return operand(type.accept(this));
    }

    private List<Expression> all(List<Type> types) {
        return types.stream().map(this::of).toList();
    }

    @Override
    public Expression any(AnyType type) {
        return Expression.ANY;
    }

    @Override
    public Expression never(NeverType type) {
        return ScalarHints.NO_VALUE;
    }

    @Override
    public Expression nullType(NullType type) {
        return Expression.NONE;
    }

    @Override
    public Expression bool(BooleanType type) {
        return scalars.of(Use.Kind.BOOLEAN, List.of());
    }

    @Override
    public Expression string(StringType type) {
        return scalars.of(Use.Kind.STRING, type.constraints());
    }

    @Override
    public Expression number(NumberType type) {
        return scalars.of(type.integer() ? Use.Kind.INTEGER : Use.Kind.NUMBER, type.constraints());
    }

    @Override
    public Expression enumeration(EnumType type) {
        return scalars.listed(type.values());
    }

    @Override
    public Expression array(ArrayType type) {
        return allOf(Lists.concat(List.of(whole(type)), contents(type)));
    }

    @Override
    public Expression object(ObjectType type) {
        return allOf(Lists.concat(List.of(whole(type)), contents(type)));
    }

    @Override
    public Expression implied(Implied type) {
        Type body = type.body();
        Expression kind = of(Types.allOfKind(type.subject(), type.meta()));
        Expression whole = body instanceof ArrayType || body instanceof ObjectType ? whole(body) : of(body);
        return allOf(Lists.concat(
                whole.equals(kind) ? List.of() : List.of(call("_when", kind, whole.after("then="))), contents(body)));
    }

    /** A list or an object with its constraints, whatever it holds. */
    private Expression whole(Type container) {
        Expression any = container instanceof ArrayType ? generic("list", Expression.ANY) : ANY_OBJECT;
        return any.annotated(scalars.metadata(container.constraints(), false));
    }

    /** The validators for items and members, which let other kinds of value pass. */
    private List<Expression> contents(Type type) {
        List<Expression> rules = new ArrayList<>();
        if (type instanceof ArrayType array && !(array.prefix().isEmpty() && array.restOrAny() instanceof AnyType)) {
            rules.add(items(all(array.prefix()), of(array.restOrAny())));
        } else if (type instanceof ObjectType object) {
            if (!object.requiredNames().isEmpty()) {
                rules.add(call("_has", strings(object.requiredNames())));
            }
            List<Property> typed = Lists.filter(object.properties(), property -> !(property.type() instanceof AnyType));
            if (!typed.isEmpty()) {
                rules.add(call(
                        "_members",
                        Expression.dict(typed.stream()
                                .map(property ->
                                        of(property.type()).after(PythonLiterals.string(property.name()) + ": ")))));
            }
            if (!object.isOpen()) {
                rules.add(byName(
                        object.properties().stream().map(Property::name).toList(),
                        object.patterns().stream()
                                .map(pattern -> Map.entry(pattern.pattern(), of(pattern.type())))
                                .toList(),
                        object.additional() == null ? Expression.ANY : of(object.additional())));
            }
        }
        return rules;
    }

    @Override
    public Expression reference(Reference type) {
        return name(type.name());
    }

    @Override
    public Expression union(Union type) {
        return call(type.exclusive() ? "_one_of" : "_any_of", all(type.members()));
    }

    @Override
    public Expression intersection(Intersection type) {
        return allOf(all(type.members()));
    }

    @Override
    public Expression unevaluated(Unevaluated type) {
        throw new IllegalStateException("The graph still holds an Unevaluated");
    }

    @Override
    public Expression rule(Rule type) {
        return type.accept((Rule.RuleVisitor<Expression>) this);
    }

    @Override
    public Expression not(Rule.Not rule) {
        return call("_not", of(rule.type()));
    }

    @Override
    public Expression conditional(Rule.Conditional rule) {
        List<Expression> arguments = new ArrayList<>(List.of(of(rule.condition())));
        addUnlessAny("then=", rule.then() == null ? Expression.ANY : of(rule.then()), arguments);
        addUnlessAny("otherwise=", rule.otherwise() == null ? Expression.ANY : of(rule.otherwise()), arguments);
        return call("_when", arguments);
    }

    @Override
    public Expression dependent(Rule.Dependent rule) {
        return call("_when_present", text(PythonLiterals.string(rule.property())), of(rule.then()));
    }

    @Override
    public Expression contains(Rule.Contains rule) {
        List<Expression> arguments = new ArrayList<>(List.of(of(rule.item())));
        if (rule.min() != 1) {
            arguments.add(text("least=" + rule.min()));
        }
        if (rule.max() != null) {
            arguments.add(text("most=" + rule.max()));
        }
        return call("_contains", arguments);
    }

    @Override
    public Expression propertyNames(Rule.PropertyNames rule) {
        return call("_keys", of(Implied.unwrap(rule.names()) instanceof StringType text ? text : rule.names()));
    }

    private static Expression allOf(List<Expression> rules) {
        List<Expression> parts = rules.stream()
                .flatMap(rule -> "_all_of".equals(rule.name()) ? rule.items().stream() : Stream.of(rule))
                .filter(rule -> !rule.equals(Expression.ANY))
                .distinct()
                .toList();
        return parts.isEmpty() ? Expression.ANY : parts.size() == 1 ? parts.get(0) : call("_all_of", parts);
    }

    private static boolean addUnlessAny(String keyword, Expression rule, List<Expression> arguments) {
        return !rule.equals(Expression.ANY) && arguments.add(operand(rule).after(keyword));
    }

    private static List<Expression> strings(List<String> texts) {
        return texts.stream().map(own -> text(PythonLiterals.string(own))).toList();
    }
}
