package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code A & B}: distributes over unions, merges objects, and drops the brands of primitives. */
final class Intersections {
    /** Past this many object types, an intersection of unions is kept as one. */
    private static final int MOST_COMBINATIONS = 256;

    private static final int DEEPEST_DISCRIMINANT = 8;

    private final Evaluator evaluator;
    private final Map<List<ShapeIds.Id>, IntersectionShape> known = new HashMap<>();

    Intersections(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape of(List<TsShape> shapes, Span span) {
        Map<ShapeIds.Id, TsShape> distinct = new LinkedHashMap<>();
        for (TsShape shape : shapes) {
            for (TsShape part : shape instanceof IntersectionShape inner ? inner.parts : List.of(shape)) {
                if (part != Primitive.UNKNOWN) {
                    distinct.putIfAbsent(evaluator.ids.of(part), part);
                }
            }
        }
        List<TsShape> parts = List.copyOf(distinct.values());
        if (parts.size() < 2) {
            return parts.isEmpty() ? Primitive.UNKNOWN : parts.get(0);
        }
        evaluator.budget.spend(parts.size());
        return known.computeIfAbsent(
                List.copyOf(distinct.keySet()),
                unused -> new IntersectionShape(parts, () -> distribute(parts, span), evaluator.budget));
    }

    private TsShape distribute(List<TsShape> parts, Span span) {
        TsShape result = parts.get(0);
        for (TsShape part : parts.subList(1, parts.size())) {
            List<Alternative> others = evaluator.unions.alternatives(part);
            result = evaluator.unions.map(result, member -> meetEach(member, part, others, span));
            if (result instanceof UnionShape union
                    && union.members().size() > Math.max(MOST_COMBINATIONS, widest(parts))) {
                return new WideIntersection(parts);
            }
        }
        return result;
    }

    private int widest(List<TsShape> parts) {
        return parts.stream()
                .mapToInt(part -> evaluator.unions.alternatives(part).size())
                .max()
                .orElse(0);
    }

    private TsShape meetEach(Alternative member, TsShape part, List<Alternative> others, Span span) {
        if (member.core() instanceof Literal && others.size() > 1) {
            // Sets of keys are intersected all the time, and need none of the general case.
            return new Assignability(evaluator).holds(member.core(), part) ? member.written() : Primitive.NEVER;
        }
        return evaluator.unions.map(part, other -> meet(member, other, span));
    }

    /** Keeps a side as it is written where that side is the result and the other adds no constraint. */
    private TsShape meet(Alternative a, Alternative b, Span span) {
        TsShape core = meetCores(a.core(), b.core(), span);
        if (core == Primitive.NEVER) {
            return core;
        } else if (Identity.same(core, a.core())) {
            boolean namedAlike =
                    Identity.same(core, b.core()) && a.tags().isEmpty() && Identity.same(a.written(), core);
            return namedAlike ? b.written() : Constrained.of(a.written(), b.tags());
        }
        return Identity.same(core, b.core())
                ? Constrained.of(b.written(), a.tags())
                : Constrained.of(core, Lists.concat(a.tags(), b.tags()));
    }

    private TsShape meetCores(TsShape a, TsShape b, Span span) {
        if (Identity.same(a, b) || a == Primitive.ANY || b == Primitive.UNKNOWN || b instanceof Placeholder) {
            return a;
        } else if (b == Primitive.ANY || a == Primitive.UNKNOWN || a instanceof Placeholder) {
            return b;
        } else if (a instanceof WideIntersection || b instanceof WideIntersection) {
            return new WideIntersection(Lists.concat(WideIntersection.partsOf(a), WideIntersection.partsOf(b)));
        } else if (a instanceof ObjectShape left) {
            return b instanceof ObjectShape right ? merge(left, right, span) : withMembers(b, left);
        } else if (b instanceof ObjectShape right) {
            return withMembers(a, right);
        } else if (a instanceof Unresolved || b instanceof Unresolved) {
            return a instanceof Unresolved ? a : b;
        }
        TupleShape left = Tuples.view(a);
        TupleShape right = Tuples.view(b);
        return left != null && right != null ? meetLists(left, right, span) : narrower(a, b);
    }

    private TsShape narrower(TsShape a, TsShape b) {
        Assignability assignability = new Assignability(evaluator);
        if (a instanceof FunctionShape && b instanceof FunctionShape) {
            return b;
        } else if (assignability.holds(a, b)) {
            return a;
        } else if (assignability.holds(b, a)) {
            return b;
        } else if (a instanceof TemplateShape && b instanceof TemplateShape second) {
            return new Constrained(a, List.of(ConstraintTag.pattern(evaluator.templates.pattern(second, Span.NONE))));
        }
        return Primitive.NEVER;
    }

    /** Only an object has members in JSON. On a string, a number or an array they are a brand, unless they name its places. */
    private TsShape withMembers(TsShape other, ObjectShape object) {
        if (other instanceof Unresolved unknown) {
            if (object.isEmpty()) {
                return other;
            }
            ObjectShape open = object.copy(object.span, List.of(object, other));
            open.gaps.add(unknown);
            return open;
        } else if (other == Primitive.OBJECT) {
            return object;
        }
        TupleShape list = Tuples.view(other);
        TupleShape places = list == null ? null : evaluator.tuples.describedBy(object);
        if (list != null && places != null) {
            return meetLists(list, places, object.span);
        }
        return other == Primitive.NULL || other == Primitive.UNDEFINED ? Primitive.NEVER : other;
    }

    private TsShape meetLists(TupleShape a, TupleShape b, Span span) {
        int required = Math.max(a.requiredCount(), b.requiredCount());
        int fixed = Math.max(a.fixedCount(), b.fixedCount());
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i <= fixed; i++) {
            List<Element> left = Tuples.placesAt(a, i);
            List<Element> right = Tuples.placesAt(b, i);
            if (left.isEmpty() || right.isEmpty()) {
                return i < required ? Primitive.NEVER : new TupleShape(elements, false);
            }
            TsShape type = of(List.of(evaluator.tuples.itemType(left), evaluator.tuples.itemType(right)), span);
            elements.add(new Element(type, i < fixed && i >= required, i == fixed));
        }
        return Tuples.of(elements, false);
    }

    private TsShape merge(ObjectShape a, ObjectShape b, Span span) {
        if (a.isEmpty() || b.isEmpty()) {
            return b.isEmpty() ? a : b;
        } else if (b.fields.values().stream().anyMatch(field -> contradict(a.fields.get(field.name()), field))) {
            return Primitive.NEVER;
        }
        evaluator.budget.copy(a.fields.size() + b.fields.size());
        ObjectShape merged = a.copy(span, List.of(a, b));
        b.fields.forEach((name, field) -> merged.fields.merge(name, field, this::mergeFields));
        b.indexes.forEach(index -> mergeIndex(merged, index));
        merged.addGaps(b);
        merged.call = b.call == null ? a.call : b.call;
        return merged;
    }

    private ObjectShape.Field mergeFields(ObjectShape.Field a, ObjectShape.Field b) {
        Lazy<TsShape> type = Identity.same(a.type(), b.type()) ? a.type() : both(a.type(), b.type(), b.span());
        return new ObjectShape.Field(
                a.key(), a.optional() && b.optional(), type, b.doc().or(a.doc()), a.span());
    }

    private void mergeIndex(ObjectShape merged, ObjectShape.Index index) {
        for (int i = 0; i < merged.indexes.size(); i++) {
            ObjectShape.Index present = merged.indexes.get(i);
            if (evaluator.ids.same(present.key(), index.key())) {
                Lazy<TsShape> type = both(present.type(), index.type(), index.span());
                merged.indexes.set(
                        i,
                        new ObjectShape.Index(index.key(), type, present.doc().or(index.doc()), present.span()));
                return;
            }
        }
        merged.indexes.add(index);
    }

    private Lazy<TsShape> both(Lazy<TsShape> a, Lazy<TsShape> b, Span span) {
        return evaluator.budget.lazy(() -> of(List.of(a.get(), b.get()), span));
    }

    /** Whether two members of one name are discriminants with no value in common, so that no object has both. */
    private boolean contradict(ObjectShape.@Nullable Field a, ObjectShape.Field b) {
        if (a == null
                || (a.optional() && b.optional())
                || a.type().isUnderWay()
                || b.type().isUnderWay()) {
            return false;
        }
        TsShape left = a.type().get();
        TsShape right = b.type().get();
        return isDiscriminant(left, 0)
                && isDiscriminant(right, 0)
                && (a.optional() || b.optional() || (left != Primitive.NEVER && right != Primitive.NEVER))
                && evaluator
                        .unions
                        .alternatives(of(List.of(left, right), b.span()))
                        .isEmpty();
    }

    /** Looks only through names and unions, as anything more might need the intersection that is being built. */
    private static boolean isDiscriminant(TsShape shape, int depth) {
        if (shape instanceof Named named) {
            return depth < DEEPEST_DISCRIMINANT
                    && !(named.symbol.type() instanceof InterfaceDeclaration)
                    && (!named.isInstance()
                            || (named.isBuiltIn()
                                    && named.arguments.stream()
                                            .allMatch(argument -> isDiscriminant(argument, depth + 1))))
                    && !named.body.isUnderWay()
                    && isDiscriminant(named.body.get(), depth + 1);
        } else if (shape instanceof UnionShape union) {
            return depth < DEEPEST_DISCRIMINANT
                    && union.members().stream().allMatch(member -> isDiscriminant(member, depth + 1));
        }
        return shape instanceof Literal || (shape instanceof Primitive && !TsShape.isTop(shape));
    }
}
