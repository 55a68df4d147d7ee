package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Decides whether two types are identical as the compiler sees it. That is stricter than extending each other:
 * {@code readonly} counts, and an intersection differs from the object with the same members.
 */
final class TypeEquality {
    private final Evaluator evaluator;
    private final Assumptions assumptions = new Assumptions();

    TypeEquality(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Verdict check(TsShape a, TsShape b) {
        return compare(a, b, true);
    }

    /** As {@link #check}, but the parts of an intersection and the members of a union may repeat. */
    Verdict checkParts(TsShape a, TsShape b) {
        return compare(a, b, false);
    }

    private Verdict compare(TsShape a, TsShape b, boolean strict) {
        if (evaluator.isSurelySame(a, b)) {
            return Verdict.YES;
        }
        List<Alternative> left = evaluator.unions.alternatives(a);
        List<Alternative> right = evaluator.unions.alternatives(b);
        evaluator.budget.enter();
        Verdict verdict = Verdict.of(!strict || left.size() > 1 == right.size() > 1)
                .and(() -> pairUp(left, right, (x, y) -> alternatives(x, y, strict)))
                .or(() -> Verdict.any(Lists.concat(left, right), each -> Assignability.doubtOf(each.core())));
        evaluator.budget.leave();
        return verdict;
    }

    /** Whether each on either side equals one on the other. */
    private <T> Verdict pairUp(List<T> left, List<T> right, BiFunction<T, T, Verdict> equal) {
        if (left.size() == 1 && right.size() == 1) {
            return equal.apply(left.get(0), right.get(0));
        }
        evaluator.budget.spend(left.size() * (1 + right.size() / 16));
        return Verdict.all(left, a -> Verdict.any(right, b -> equal.apply(a, b)))
                .and(() -> Verdict.all(right, b -> Verdict.any(left, a -> equal.apply(a, b))));
    }

    private Verdict alternatives(Alternative a, Alternative b, boolean strict) {
        List<TsShape> left = partsOf(a);
        List<TsShape> right = partsOf(b);
        return Verdict.of(!strict || left.size() > 1 == right.size() > 1).and(() -> pairUp(left, right, this::cores));
    }

    static List<TsShape> partsOf(Alternative type) {
        return Lists.concat(
                type.core() instanceof ObjectShape object && !object.parts.isEmpty()
                        ? object.parts
                        : List.of(type.core()),
                type.brands());
    }

    private Verdict cores(TsShape a, TsShape b) {
        TupleShape left = Tuples.view(a);
        TupleShape right = Tuples.view(b);
        if (evaluator.isSurelySame(a, b)) {
            return Verdict.YES;
        } else if (left != null && right != null) {
            return Verdict.of(left.readonly() == right.readonly()
                            && left.elements().size() == right.elements().size())
                    .and(() -> Verdict.all(
                            left.elements().size(),
                            i -> elements(
                                    left.elements().get(i), right.elements().get(i))));
        } else if (a instanceof BuiltIn first && b instanceof BuiltIn second) {
            return Verdict.of(first.name().equals(second.name()))
                    .and(() -> check(first.arguments(), second.arguments()));
        } else if (a instanceof WideIntersection || b instanceof WideIntersection) {
            return Assignability.doubtOf(MemberLookup.TOO_MANY_COMBINATIONS);
        } else if (Assignability.widened(a) != null || Assignability.widened(b) != null) {
            return Verdict.of(evaluator.ids.same(a, b));
        }
        ObjectShape first = evaluator.members.of(Alternative.of(a));
        ObjectShape second = evaluator.members.of(Alternative.of(b));
        return first == null || second == null
                ? Verdict.NO
                : assumptions.compare(first, second, () -> objects(first, second));
    }

    private Verdict elements(Element a, Element b) {
        return Verdict.of(a.optional() == b.optional() && a.rest() == b.rest())
                .and(() -> check(evaluator.tuples.typeOf(a), evaluator.tuples.typeOf(b)));
    }

    private Verdict objects(ObjectShape a, ObjectShape b) {
        if (!a.gaps.isEmpty() || !b.gaps.isEmpty()) {
            return a.hasFurtherMembers().or(b::hasFurtherMembers);
        }
        return Verdict.of(a.fields.keySet().equals(b.fields.keySet()) && a.signatures.size() == b.signatures.size())
                .and(() -> Verdict.all(
                        a.fields.values(), field -> fields(field, Objects.requireNonNull(b.fields.get(field.name())))))
                .and(() -> pairUp(a.indexes, b.indexes, this::indexes))
                .and(() -> Verdict.all(a.signatures.size(), i -> signatures(a.signatures.get(i), b.signatures.get(i))));
    }

    private Verdict fields(Field a, Field b) {
        boolean nominal = a.is(Modifier.PRIVATE) || b.is(Modifier.PRIVATE);
        return Verdict.of(a.optional() == b.optional()
                        && a.is(Modifier.READONLY) == b.is(Modifier.READONLY)
                        && (!nominal || a.span().equals(b.span())))
                .and(() -> check(evaluator.members.typeOf(a), evaluator.members.typeOf(b)));
    }

    private Verdict indexes(Index a, Index b) {
        return Verdict.of(a.readonly() == b.readonly() && evaluator.ids.same(a.key(), b.key()))
                .and(() -> check(a.type().get(), b.type().get()));
    }

    private Verdict signatures(FunctionShape a, FunctionShape b) {
        return Verdict.of(a.is(Modifier.CONSTRUCTOR) == b.is(Modifier.CONSTRUCTOR)
                        && a.node().typeParameters().size()
                                == b.node().typeParameters().size())
                .and(() -> check(a.parameters().get(), b.parameters().get()))
                .and(() -> check(a.result().get(), b.result().get()))
                .and(() -> check(
                        Objects.requireNonNullElse(a.guarded(), Primitive.VOID),
                        Objects.requireNonNullElse(b.guarded(), Primitive.VOID)))
                .and(() -> a.isGeneric() && !Identity.same(a.node(), b.node())
                        ? SignatureAssignability.generic(a)
                        : Verdict.YES);
    }
}
