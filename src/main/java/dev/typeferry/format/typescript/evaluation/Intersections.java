package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates {@code A & B}: distributes over unions, merges objects, and brands primitives. */
final class Intersections {
    /** Past this many object types, an intersection of unions is kept as one. */
    private static final int MOST_COMBINATIONS = 256;

    final ObjectMerging merging;
    private final Evaluator evaluator;
    private final Map<List<ShapeIds.Id>, IntersectionShape> known = new HashMap<>();

    Intersections(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.merging = new ObjectMerging(evaluator);
    }

    TsShape evaluate(IntersectionNode node, TypeContext context) {
        List<TypeNode> members = node.members();
        List<TsShape> parts = evaluator.evaluateAll(members, context);
        int empty = isEmpty(members.get(0)) ? 0 : 1;
        if (members.size() == 2 && isEmpty(members.get(empty))) {
            TsShape other = parts.get(1 - empty);
            if (members.get(0) instanceof KeywordNode && (other == Primitive.STRING || other == Primitive.NUMBER)) {
                // Spelled out, "string & {}" stays apart from string, and so takes in no literals beside it.
                return new Branded(other, List.of((ObjectShape) parts.get(empty)));
            } else if (isGenericMapping(members.get(1 - empty), other, context)) {
                // The compiler drops this {} before T is known, so the mapping of "User | null" keeps its null.
                return other;
            }
        }
        TsShape whole = of(parts, node.span());
        return members.size() == 2
                        && members.get(0) instanceof MappedNode
                        && Mentions.anyParameter(members.get(0), context)
                ? withDoubtfulNull(whole, parts.get(0), parts.get(1), node.span())
                : whole;
    }

    /** A computed <code>{}</code> is dropped likewise, but only if the compiler happens to know it before it knows T. */
    private TsShape withDoubtfulNull(TsShape whole, TsShape mapping, TsShape other, Span span) {
        Unions unions = evaluator.unions;
        TsShape nullish = unions.filter(mapping, Alternative::isNullish);
        if (nullish == Primitive.NEVER || !(unions.core(other) instanceof ObjectShape object && object.isEmpty())) {
            return whole;
        }
        Unresolved doubt =
                Unresolved.because("Whether null and undefined stay in this intersection is up to the compiler.", span);
        return unions.of(List.of(whole, doubt.within(nullish)));
    }

    private static boolean isEmpty(TypeNode node) {
        return node instanceof ObjectNode object && object.members().isEmpty();
    }

    private static boolean isGenericMapping(TypeNode node, TsShape type, TypeContext context) {
        boolean maps = node instanceof MappedNode
                || (context.parameter(node) == null
                        && type instanceof Named named
                        && named.symbol.type() instanceof AliasDeclaration alias
                        && alias.type() instanceof MappedNode);
        return maps && Mentions.anyParameter(node, context);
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
                    && union.members().size() > MOST_COMBINATIONS
                    && union.members().size() > widest(parts)) {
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
        if (member.core() instanceof Literal literal && literal.enumeration() == null && others.size() > 1) {
            // Sets of keys are intersected all the time, and need none of the general case.
            Unions.Catalogue catalogue = evaluator.unions.catalogue(others);
            if (catalogue.literals().contains(literal) || catalogue.others().isEmpty()) {
                return catalogue.literals().contains(literal) ? member.written() : Primitive.NEVER;
            }
            return evaluator.unions.of(catalogue.others().stream()
                    .map(other -> meet(member, other, span))
                    .toList());
        }
        return evaluator.unions.map(part, other -> meet(member, other, span));
    }

    /** Keeps a side as it is written where that side is the result and the other adds nothing. */
    private TsShape meet(Alternative a, Alternative b, Span span) {
        if (b.core() instanceof ObjectShape brand && takesAsBrand(a.core(), brand)) {
            return branded(a, b, brand);
        } else if (a.core() instanceof ObjectShape brand && takesAsBrand(b.core(), brand)) {
            return branded(b, a, brand);
        } else if ((a.is(Primitive.OBJECT) && b.core() instanceof ObjectShape)
                || (b.is(Primitive.OBJECT) && a.core() instanceof ObjectShape)) {
            return a.is(Primitive.OBJECT) ? branded(b, a, membersOf(a.core())) : branded(a, b, membersOf(b.core()));
        }
        TsShape core = meetCores(a.core(), b.core(), span);
        if (core == Primitive.NEVER || core == Primitive.ANY) {
            return core;
        } else if (Identity.same(core, a.core())) {
            boolean namedAlike = Identity.same(core, b.core()) && Identity.same(a.written(), core);
            return namedAlike ? b.written() : with(a.written(), b);
        }
        return Identity.same(core, b.core()) ? with(b.written(), a) : with(with(core, a), b);
    }

    private static TsShape with(TsShape type, Alternative extras) {
        return Branded.of(Constrained.of(type, extras.tags()), extras.brands());
    }

    /** Only an object has members in JSON. On a string, a number or a list they are a brand. */
    private static boolean takesAsBrand(TsShape core, ObjectShape brand) {
        if (core instanceof ObjectShape || core instanceof FunctionShape || core == Primitive.OBJECT) {
            return brand.isEmpty();
        } else if (core instanceof Primitive primitive) {
            return !TsShape.isTop(core) && primitive != Primitive.NULL && primitive != Primitive.UNDEFINED;
        }
        return !(core instanceof WideIntersection) && TsShape.derivedFromUnknown(core) == null;
    }

    private TsShape branded(Alternative type, Alternative other, ObjectShape brand) {
        TupleShape list = Tuples.view(type.core());
        TupleShape places = list == null ? null : evaluator.tuples.describedBy(brand);
        TsShape base =
                list == null || places == null ? type.written() : with(meetLists(list, places, brand.span), type);
        boolean vanishes = brand.isEmpty() && !brand.isInterface && brand.mappedKeys == null;
        boolean repeats = type.brands().contains(brand) || Identity.same(type.core(), brand);
        TsShape branded = with(Branded.of(base, vanishes || repeats ? List.of() : List.of(brand)), other);
        boolean contradicts =
                Lists.any(type.brands(), earlier -> merging.intersect(earlier, brand, brand.span) == Primitive.NEVER);
        return contradicts ? new Serialized(Primitive.NEVER, branded) : branded;
    }

    private TsShape meetCores(TsShape a, TsShape b, Span span) {
        if (evaluator.isSurelySame(a, b) || b == Primitive.UNKNOWN || b instanceof Placeholder) {
            return a;
        } else if (a == Primitive.UNKNOWN || a instanceof Placeholder) {
            return b;
        } else if (a == Primitive.ANY || b == Primitive.ANY) {
            return Primitive.ANY;
        } else if (a instanceof WideIntersection || b instanceof WideIntersection) {
            return new WideIntersection(Lists.concat(WideIntersection.partsOf(a), WideIntersection.partsOf(b)));
        } else if (a instanceof Unresolved || b instanceof Unresolved) {
            return a instanceof Unresolved unknown ? withUnknown(b, unknown) : withUnknown(a, (Unresolved) b);
        } else if (hasOwnMembers(a) && hasOwnMembers(b)) {
            return merging.intersect(membersOf(a), membersOf(b), span);
        }
        TupleShape left = Tuples.view(a);
        TupleShape right = Tuples.view(b);
        if (left == null || right == null) {
            return narrower(a, b);
        }
        // The compiler keeps both lists, with overloads of each method. One stands for both if it fits the other.
        TsShape both = meetLists(left, right, span);
        TsShape seen = evaluator.isAssignable(a, b).isYes()
                ? a
                : evaluator.isAssignable(b, a).isYes()
                        ? b
                        : Unresolved.because("A type is computed from an intersection of lists.", span);
        return both == Primitive.NEVER ? both : new Serialized(seen, both);
    }

    private static boolean hasOwnMembers(TsShape core) {
        return core instanceof ObjectShape || core instanceof FunctionShape;
    }

    private ObjectShape membersOf(TsShape core) {
        return Objects.requireNonNull(evaluator.members.of(Alternative.of(core)));
    }

    private static TsShape withUnknown(TsShape other, Unresolved unknown) {
        if (!(other instanceof ObjectShape object) || object.isEmpty()) {
            return unknown.derived();
        }
        ObjectShape open = object.copy(object.span, List.of(object, unknown));
        open.gaps.add(unknown.definite() ? unknown : unknown.derived());
        return open;
    }

    private TsShape narrower(TsShape a, TsShape b) {
        if (a instanceof Literal && b instanceof Literal) {
            return a.equals(b) ? a : Primitive.NEVER;
        } else if (b instanceof Literal literal && Identity.same(literal.widened(), a)) {
            return b;
        } else if (evaluator.isAssignable(a, b).isYes()) {
            return a;
        } else if (evaluator.isAssignable(b, a).isYes()) {
            return b;
        } else if (a instanceof TemplateShape && b instanceof TemplateShape second) {
            TsShape both =
                    new Constrained(a, List.of(ConstraintTag.pattern(evaluator.templates.pattern(second, Span.NONE))));
            return new Serialized(
                    Unresolved.because("A type is computed from an intersection of templates.", Span.NONE), both);
        }
        // To the compiler, string & Date is a string with a brand.
        boolean firstIsObject = Assignability.widened(a) == null;
        TsShape base = firstIsObject ? b : a;
        boolean brandable = (firstIsObject || Assignability.widened(b) == null)
                && base != Primitive.NULL
                && base != Primitive.UNDEFINED;
        if (!brandable) {
            return Primitive.NEVER;
        }
        TsShape brand = firstIsObject ? a : b;
        TsShape branded = new Branded(base, List.of(membersOf(brand)));
        // Nobody means string & string[] as a brand: it is what is left over when two unions are intersected.
        return Tuples.view(brand) == null ? branded : new Serialized(branded, Primitive.NEVER);
    }

    private TsShape meetLists(TupleShape a, TupleShape b, Span span) {
        int required = Math.max(a.requiredCount(), b.requiredCount());
        int fixed = Math.max(a.fixedCount(), b.fixedCount());
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i <= fixed; i++) {
            List<Element> left = Tuples.placesAt(a, i);
            List<Element> right = Tuples.placesAt(b, i);
            if (left.isEmpty() || right.isEmpty()) {
                return i < required ? Primitive.NEVER : new TupleShape(elements, a.readonly() && b.readonly());
            }
            TsShape type = of(List.of(evaluator.tuples.itemType(left), evaluator.tuples.itemType(right)), span);
            elements.add(new Element(type, i < fixed && i >= required, i == fixed));
        }
        return Tuples.of(elements, a.readonly() && b.readonly());
    }
}
