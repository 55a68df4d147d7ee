package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits a type that fits a union only case by case. <code>{ on: boolean }</code> extends
 * <code>{ on: true } | { on: false }</code>, although it extends neither member.
 */
final class Discriminants {
    /** The compiler's bound, past which it answers no. */
    private static final int MOST_CASES = 25;

    private final Evaluator evaluator;

    Discriminants(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** One type for each combination of the members by which the targets differ; none if there is nothing to split. */
    List<Alternative> casesOf(Alternative source, List<Alternative> targets) {
        if (!(source.core() instanceof ObjectShape || source.core() instanceof TupleShape)) {
            return List.of();
        }
        List<Alternative> objects = Lists.filter(targets, target -> Assignability.widened(target.core()) == null);
        if (objects.size() < 2) {
            return List.of();
        }
        List<TsShape> cases = List.of(source.core());
        for (TsShape key : keysOf(source.core())) {
            TsShape type = evaluator.members.find(source, key);
            List<Alternative> values =
                    type != null && tellsApart(key, objects) ? evaluator.unions.alternatives(type) : List.of();
            if (cases.size() * values.size() > MOST_CASES) {
                return List.of();
            } else if (values.size() > 1) {
                cases = cases.stream()
                        .flatMap(whole -> values.stream().map(value -> narrowed(whole, key, value.written())))
                        .toList();
            }
        }
        return cases.size() == 1
                ? List.of()
                : cases.stream().map(Alternative::of).toList();
    }

    private static List<TsShape> keysOf(TsShape core) {
        return core instanceof TupleShape tuple
                ? IntStream.range(0, tuple.fixedCount())
                        .<TsShape>mapToObj(i -> Literal.of(Integer.toString(i)))
                        .toList()
                : ((ObjectShape) core).fields.values().stream().map(Field::key).toList();
    }

    /** Whether the targets have different types under a key, one of them made of single values. */
    private boolean tellsApart(TsShape key, List<Alternative> targets) {
        Set<ShapeIds.Id> types = new HashSet<>();
        boolean hasValues = false;
        for (Alternative target : targets) {
            evaluator.budget.spend(1);
            TsShape type = evaluator.members.find(target, key);
            if (type != null) {
                types.add(evaluator.ids.of(type));
                hasValues =
                        hasValues || Lists.all(evaluator.unions.alternatives(type), each -> isSingleValue(each.core()));
            }
        }
        return hasValues && types.size() > 1;
    }

    static boolean isSingleValue(TsShape core) {
        return core instanceof Literal
                || core instanceof UniqueSymbol
                || core == Primitive.NULL
                || core == Primitive.UNDEFINED;
    }

    private static TsShape narrowed(TsShape whole, TsShape key, TsShape value) {
        String name = Objects.requireNonNull(ObjectShape.nameOf(key));
        if (whole instanceof TupleShape tuple) {
            List<Element> elements = new ArrayList<>(tuple.elements());
            int place = Integer.parseInt(name);
            elements.set(place, elements.get(place).withType(value));
            return new TupleShape(elements, tuple.readonly());
        }
        ObjectShape object = (ObjectShape) whole;
        ObjectShape narrowed = object.copy(object.span, List.of(object));
        narrowed.isInterface = object.isInterface;
        narrowed.fields.computeIfPresent(
                name,
                (unused, field) -> field.with(field.optional() && value == Primitive.UNDEFINED, Lazy.known(value)));
        return narrowed;
    }
}
