package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Construction;
import dev.typeferry.format.javascript.syntax.Expression.Dynamic;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Regex;
import dev.typeferry.format.javascript.syntax.Expression.Spread;
import dev.typeferry.format.javascript.syntax.Expression.Ternary;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers the type of an expression. */
final class Expressions {

    private final Evaluator evaluator;
    private final Values values;

    Expressions(Evaluator evaluator, Values values) {
        this.evaluator = evaluator;
        this.values = values;
    }

    TsShape typeOf(Expression expression, TypeContext context, Precision precision) {
        evaluator.budget.enter();
        TsShape type = infer(expression, context, precision);
        evaluator.budget.leave();
        return type;
    }

    private TsShape infer(Expression expression, TypeContext context, Precision precision) {
        if (expression instanceof Constant constant) {
            return constant.value() instanceof JsonNull
                    ? Primitive.NULL
                    : precision.of(Literal.at(constant.value(), constant.span()), evaluator.unions);
        } else if (expression instanceof Identifier || expression instanceof Access) {
            return reference(expression, context, precision);
        } else if (expression instanceof ObjectLiteral object) {
            return object(object, context, precision, false);
        } else if (expression instanceof ArrayLiteral array) {
            return array(array, context, precision);
        } else if (expression instanceof Cast cast) {
            return cast(cast, context, precision);
        } else if (expression instanceof Lambda lambda) {
            return evaluator.functions.of(lambda.signature(), lambda.body(), context, List.of());
        } else if (expression instanceof Call call) {
            return call(call, context, precision);
        } else if (expression instanceof Construction construction) {
            return new CallTypes(evaluator, context).construct(construction);
        } else if (expression instanceof Expression.Rest rest) {
            return new Destructuring(evaluator, context).typeOf(rest);
        } else if (expression instanceof Expression.Defaulted name) {
            return new Destructuring(evaluator, context).typeOf(name, precision);
        } else if (expression instanceof Regex) {
            return evaluator.builtIn("RegExp", List.of());
        } else if (expression instanceof Dynamic code && Functions.isJsx(code)) {
            NameNode element = new NameNode("react", List.of("JSX", "Element"), List.of(), code.span());
            boolean hasReact = evaluator.resolve(element, Meaning.TYPE, context) instanceof Resolution.Found;
            return hasReact ? evaluator.evaluate(element, context) : notInferred(code);
        } else if (expression instanceof Ternary choice) {
            TypeContext tested = Locals.afterTest(context, choice.condition().span());
            TsShape then = typeOf(choice.then(), tested, precision);
            TsShape otherwise = typeOf(choice.otherwise(), tested, precision);
            if (choice.then() instanceof ObjectLiteral && choice.otherwise() instanceof ObjectLiteral) {
                return withSameKeys(List.of(then, otherwise));
            }
            return evaluator.unions.of(List.of(
                    addsNothing(choice.then(), otherwise, evaluator) ? Primitive.NEVER : then,
                    addsNothing(choice.otherwise(), then, evaluator) ? Primitive.NEVER : otherwise));
        }
        return new OperatorTypes(evaluator).typeOf(expression, context, precision);
    }

    /** Whether an expression is the {@code []} of {@code names ?? []}, which the other type takes in. */
    static boolean addsNothing(Expression expression, TsShape other, Evaluator evaluator) {
        return expression instanceof ArrayLiteral list
                && list.items().isEmpty()
                && Lists.any(
                        evaluator.unions.alternatives(other),
                        each -> each.core() instanceof ArrayShape array && array.element() != Primitive.ANY);
    }

    private TsShape cast(Cast cast, TypeContext context, Precision precision) {
        TsShape type = cast.type() == null ? null : evaluator.evaluate(cast.type(), context);
        return switch (cast.kind()) {
            case AS ->
                type != null ? type : typeOf(cast.operand(), context, Precision.EXACT.folding(precision.folds()));
            case SATISFIES -> typeOf(cast.operand(), context, precision.expecting(type));
            case NOT_NULL -> evaluator.unions.withoutNullish(typeOf(cast.operand(), context, precision));
        };
    }

    private TsShape reference(Expression expression, TypeContext context, Precision precision) {
        List<String> path = dottedName(expression);
        if (path != null) {
            return values.ofName(new NameNode(null, path, List.of(), expression.span()), context, precision);
        }
        Access access = (Access) expression;
        TsShape owner = typeOf(access.object(), context, Precision.OUTERMOST);
        TsShape type =
                evaluator.members.typeAt(owner, typeOf(access.key(), context, Precision.OUTERMOST), expression.span());
        return evaluator.unions.orUndefined(
                type, Lists.any(evaluator.unions.alternatives(owner), Alternative::isNullish));
    }

    /** {@code a.b["c"]} as a path; null if it starts with no name or has a computed key. */
    static @Nullable List<String> dottedName(Expression expression) {
        Deque<String> path = new ArrayDeque<>();
        Expression current = expression;
        while (current instanceof Access access && !access.optional() && access.key() instanceof Constant key) {
            path.push(Operators.text(key.value()));
            current = access.object();
        }
        if (!(current instanceof Identifier first)) {
            return null;
        }
        path.push(first.name());
        return List.copyOf(path);
    }

    /** Freezing keeps the literals of an object's own members, but not those inside them. */
    private TsShape object(ObjectLiteral literal, TypeContext context, Precision precision, boolean frozen) {
        ObjectShape object = new ObjectShape(literal.span(), List.of());
        Set<Modifier> modifiers = Modifier.READONLY.setIn(Set.of(), frozen || precision.isExact());
        for (ObjectEntry entry : literal.entries()) {
            if (entry.key() == null) {
                spread(entry, context, precision, object);
                continue;
            }
            TsShape key = values.ofKey(entry.key(), context);
            Doc doc = evaluator.doc(entry.doc());
            Lazy<TsShape> type = evaluator.budget.lazy(() -> Constrained.of(
                    typeOf(entry.value(), context, frozen ? Precision.OUTERMOST : precision.at(key, evaluator)),
                    doc.tags()));
            Index strings = object.index(Primitive.STRING);
            if (ObjectShape.nameOf(key) != null) {
                object.put(new Field(key, false, modifiers, type, doc, entry.span()));
            } else if (strings == null || !object.indexes.remove(strings)) {
                object.addIndex(Alternative.of(key), false, type, doc, entry.span());
            } else {
                object.addIndex(
                        Alternative.of(Primitive.STRING), false, either(strings.type(), type), doc, entry.span());
            }
        }
        return object;
    }

    private Lazy<TsShape> either(Lazy<TsShape> a, Lazy<TsShape> b) {
        return evaluator.budget.lazy(
                () -> evaluator.unions.of(List.of(a.get(), evaluator.unions.withoutUndefined(b.get()))));
    }

    private void spread(ObjectEntry entry, TypeContext context, Precision precision, ObjectShape object) {
        TsShape source = evaluator.unions.core(typeOf(entry.value(), context, precision));
        if (!(source instanceof ObjectShape other)) {
            object.gaps.add(source instanceof Unresolved unknown ? unknown.derived() : notInferred(entry.value()));
            return;
        }
        evaluator.budget.copy(other.fields.size());
        if (object.isEmpty()) {
            object.indexes.addAll(other.indexes);
        }
        for (Field field : other.fields.values()) {
            if (!field.is(Modifier.PRIVATE) && !field.is(Modifier.CLASS_ACCESSOR)) {
                object.fields.merge(
                        field.name(),
                        field.with(Modifier.READONLY.setIn(Set.of(), precision.isExact())),
                        (earlier, later) -> later.optional()
                                ? earlier.with(earlier.optional(), either(earlier.type(), later.type()))
                                : later);
            }
        }
        object.gaps.addAll(other.gaps);
    }

    private TsShape array(ArrayLiteral literal, TypeContext context, Precision precision) {
        List<Element> elements = new ArrayList<>();
        for (Expression item : literal.items()) {
            Literal place = new Literal(JsonNumber.of(elements.size()));
            elements.add(
                    item instanceof Spread spread
                            ? Element.restOf(spreadItems(spread, context, precision))
                            : Element.required(typeOf(item, context, precision.at(place, evaluator))));
        }
        TsShape tuple = evaluator.tuples.withSpreads(elements, precision.isExact());
        if (precision.isExact() || precision.expectsTuple(evaluator.unions)) {
            return tuple;
        }
        TsShape item = evaluator.members.typeAt(tuple, Primitive.NUMBER, literal.span());
        if (item instanceof UnionShape union && Lists.all(literal.items(), ObjectLiteral.class::isInstance)) {
            item = withSameKeys(union.members());
        }
        return new ArrayShape(elements.isEmpty() ? Primitive.ANY : item, false);
    }

    /** In <code>[{ a: 1 }, { b: 2 }]</code>, each object has the other's key too, as one that is always absent. */
    private TsShape withSameKeys(List<TsShape> items) {
        List<ObjectShape> objects = items.stream().map(ObjectShape.class::cast).toList();
        Map<String, Field> absent = new LinkedHashMap<>();
        objects.forEach(object -> object.fields.forEach(
                (name, field) -> absent.putIfAbsent(name, field.with(true, Lazy.known(Primitive.UNDEFINED)))));
        for (ObjectShape object : objects) {
            evaluator.budget.spend(absent.size());
            absent.forEach(object.fields::putIfAbsent);
        }
        return new UnionShape(items);
    }

    private TsShape spreadItems(Spread spread, TypeContext context, Precision precision) {
        return evaluator.unions.map(
                typeOf(spread.operand(), context, precision),
                list -> Tuples.view(list.core()) != null
                        ? list.written()
                        : evaluator.builtIn("$Spread", List.of(list.written())));
    }

    private TsShape call(Call call, TypeContext context, Precision precision) {
        String callee = String.join(".", Objects.requireNonNullElse(dottedName(call.callee()), List.of()));
        if (callee.equals("Object.freeze") && call.arguments().size() == 1) {
            return call.arguments().get(0) instanceof ObjectLiteral object
                    ? object(object, context, Precision.WIDE, true)
                    : evaluator.builtIn(
                            "Readonly", List.of(typeOf(call.arguments().get(0), context, Precision.OUTERMOST)));
        } else if (callee.equals("Symbol") || callee.equals("Symbol.for")) {
            return new UniqueSymbol(call.span());
        }
        return new CallTypes(evaluator, context).call(call, precision);
    }

    static Unresolved notInferred(Expression expression) {
        return new Unresolved(
                Code.TYPE_WIDENED,
                expression.span(),
                "The type of this expression cannot be inferred.",
                "Declare the type where the value is assigned.");
    }
}
