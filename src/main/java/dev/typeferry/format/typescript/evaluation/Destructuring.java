package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Defaulted;
import dev.typeferry.format.javascript.syntax.Expression.Rest;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Set;

/** Infers the types of the names in a pattern that are more than a member: {@code ...rest} and {@code a = 1}. */
final class Destructuring {
    private final Evaluator evaluator;
    private final TypeContext context;

    Destructuring(Evaluator evaluator, TypeContext context) {
        this.evaluator = evaluator;
        this.context = context;
    }

    TsShape typeOf(Defaulted name, Precision precision) {
        return evaluator.unions.of(List.of(
                evaluator.unions.withoutUndefined(evaluator.values.of(name.part(), context, precision)),
                evaluator.values.of(name.fallback(), context, precision)));
    }

    TsShape typeOf(Rest rest) {
        if (rest.whole() instanceof ArrayLiteral) {
            // The pattern would make a tuple of it.
            return Expressions.notInferred(rest);
        }
        TsShape whole = evaluator.values.of(rest.whole(), context, Precision.OUTERMOST);
        return evaluator.unions.map(whole, each -> restOf(each, rest));
    }

    private TsShape restOf(Alternative whole, Rest rest) {
        TupleShape list = Tuples.view(whole.core());
        if (list != null) {
            List<Element> items = list.elements();
            return Tuples.of(items.subList(Math.min(rest.taken().size(), list.fixedCount()), items.size()), false);
        } else if (whole.core() instanceof ObjectShape object) {
            return without(object, rest);
        } else if (whole.core() instanceof Unresolved unknown) {
            return unknown.derived();
        }
        return whole.is(Primitive.ANY) ? Primitive.ANY : Expressions.notInferred(rest);
    }

    private TsShape without(ObjectShape whole, Rest rest) {
        List<TsShape> keys = rest.taken().stream()
                .map(key -> evaluator.values.ofKey(key, context))
                .toList();
        if (Lists.any(keys, Unresolved.class::isInstance)) {
            return Expressions.notInferred(rest);
        }
        evaluator.budget.copy(whole.fields.size());
        ObjectShape object = new ObjectShape(rest.span(), List.of(whole));
        for (Field field : whole.fields.values()) {
            if (!field.is(Modifier.PRIVATE) && !field.is(Modifier.CLASS_ACCESSOR)) {
                object.put(field.with(Modifier.METHOD.setIn(Set.of(), field.is(Modifier.METHOD))));
            }
        }
        keys.stream().map(ObjectShape::nameOf).forEach(object.fields::remove);
        object.indexes.addAll(whole.indexes);
        object.gaps.addAll(whole.gaps);
        return object;
    }
}
