package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The intersection of two object types. */
final class ObjectMerging {
    private final Evaluator evaluator;

    ObjectMerging(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Two objects whose tags contradict each other, as in <code>{ kind: "a" } & { kind: "b" }</code>, give never. */
    TsShape intersect(ObjectShape a, ObjectShape b, Span span) {
        if (partsOf(a).containsAll(partsOf(b))) {
            return a;
        }
        boolean hasValues = true;
        for (Field second : b.fields.values()) {
            Field first = a.fields.get(second.name());
            if (first != null && contradict(first, second, Discriminants::isSingleValue)) {
                return Primitive.NEVER;
            }
            hasValues = hasValues
                    && (first == null
                            || !contradict(first, second, core -> core instanceof Primitive && !TsShape.isTop(core)));
        }
        ObjectShape merged = merge(a, b, span);
        return hasValues ? merged : new Serialized(merged, Primitive.NEVER);
    }

    ObjectShape merge(ObjectShape a, ObjectShape b, Span span) {
        evaluator.budget.copy(a.fields.size() + b.fields.size());
        ObjectShape merged = a.copy(span, List.of(a, b));
        b.fields.forEach((name, field) -> merged.fields.merge(
                name,
                field,
                (first, second) ->
                        first.combine(second, second.doc().or(first.doc()), (x, y) -> both(x, y, second.span()))));
        merged.fields.replaceAll((name, field) -> field.in(merged));
        b.indexes.forEach(index -> mergeIndex(merged, index));
        merged.gaps.addAll(b.gaps);
        b.signatures.stream()
                .filter(signature -> !a.signatures.contains(signature))
                .forEach(merged.signatures::add);
        merged.hasArbitraryOrder = a.hasArbitraryOrder || b.hasArbitraryOrder;
        merged.parts = Stream.concat(partsOf(a).stream(), partsOf(b).stream())
                .distinct()
                .toList();
        merged.isInterface = a.isInterface || b.isInterface;
        merged.json = a.serialized() != null ? a.json : b.serialized() != null ? b.json : null;
        return merged;
    }

    private static List<ObjectShape> partsOf(ObjectShape object) {
        return object.parts.isEmpty() ? List.of(object) : object.parts;
    }

    private void mergeIndex(ObjectShape merged, Index index) {
        for (int i = 0; i < merged.indexes.size(); i++) {
            Index present = merged.indexes.get(i);
            if (evaluator.ids.same(present.key(), index.key())) {
                Lazy<TsShape> type = both(present.type(), index.type(), index.span());
                merged.indexes.set(
                        i,
                        new Index(
                                index.key(),
                                present.keyTags().equals(index.keyTags()) ? index.keyTags() : List.of(),
                                present.readonly() && index.readonly(),
                                type,
                                present.doc().or(index.doc()),
                                present.span()));
                return;
            }
        }
        merged.indexes.add(index);
    }

    Lazy<TsShape> both(Lazy<TsShape> a, Lazy<TsShape> b, Span span) {
        return evaluator.budget.lazy(() -> evaluator.intersections.of(List.of(a.get(), b.get()), span));
    }

    /** Whether two members of one name have no value in common, where one of them is made of simple types only. */
    private boolean contradict(Field a, Field b, Predicate<TsShape> isSimple) {
        if ((a.optional() && b.optional()) || Identity.same(a.type(), b.type())) {
            return false;
        }
        // A member whose type needs the intersection that is being built is no tag.
        return evaluator.budget.holdsUnlessCircular(() -> {
            TsShape left = evaluator.members.typeOf(a);
            TsShape right = evaluator.members.typeOf(b);
            return (isMadeOf(left, isSimple) || isMadeOf(right, isSimple))
                    && !evaluator.unions.alternatives(left).isEmpty()
                    && !evaluator.unions.alternatives(right).isEmpty()
                    && evaluator
                            .unions
                            .alternatives(evaluator.intersections.of(List.of(left, right), b.span()))
                            .isEmpty();
        });
    }

    /** Stops at the first object, so that no intersection of objects is merged just to learn that it is no tag. */
    private boolean isMadeOf(TsShape type, Predicate<TsShape> isSimple) {
        Deque<TsShape> pending = new ArrayDeque<>(List.of(type));
        Set<ShapeIds.Id> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            TsShape next = pending.pop();
            evaluator.budget.spend(1);
            if (next instanceof Named named) {
                if (named.symbol.type() instanceof InterfaceDeclaration) {
                    return false;
                } else if (seen.add(evaluator.ids.of(named))) {
                    pending.push(named.body.get());
                }
            } else if (next instanceof UnionShape union) {
                pending.addAll(union.members());
            } else if (next instanceof IntersectionShape intersection) {
                evaluator.budget.enter();
                boolean simple = Lists.any(intersection.parts, part -> isMadeOf(part, isSimple));
                evaluator.budget.leave();
                if (!simple) {
                    return false;
                }
            } else if (!Lists.all(evaluator.unions.alternatives(next), each -> isSimple.test(each.core()))) {
                return false;
            }
        }
        return true;
    }
}
