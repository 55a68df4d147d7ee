package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds unions, and takes any type apart into its alternatives. */
public final class Unions {
    private static final List<Alternative> BOOLEANS =
            List.of(Alternative.of(TsShape.TRUE), Alternative.of(TsShape.FALSE));
    private static final int MEMBERS_PER_STEP = 4;
    private static final int COMPARISONS_PER_STEP = 64;

    /** With more undecided conditions than this in each other's branches, any value is accepted. */
    private static final int MOST_NESTED_BOUNDS = 32;

    /** The alternatives of a union, arranged so that a literal is looked up and not compared with each. */
    public record Catalogue(Set<Literal> literals, List<Alternative> others) {}

    private final ShapeIds ids;
    private final StepBudget budget;
    private final TraitFinder traitFinder;
    private final BiPredicate<Literal, TemplateShape> fitsTemplate;
    private final IdentityHashMap<UnionShape, List<Alternative>> flattened = new IdentityHashMap<>();
    private final IdentityHashMap<List<Alternative>, Catalogue> catalogues = new IdentityHashMap<>();

    /** The unions in which one member takes in another, as string does in {@code "a" | string}. */
    private final Set<UnionShape> reduced = Collections.newSetFromMap(new IdentityHashMap<>());

    public Unions(ShapeIds ids, StepBudget budget, BiPredicate<Literal, TemplateShape> fitsTemplate) {
        this.fitsTemplate = fitsTemplate;
        this.ids = ids;
        this.budget = budget;
        this.traitFinder = new TraitFinder(this, budget);
    }

    /** The union of computed types, each once. It looks behind no name. */
    public TsShape of(List<TsShape> shapes) {
        if (shapes.size() == 1) {
            return shapes.get(0);
        }
        Map<ShapeIds.Id, TsShape> distinct = new LinkedHashMap<>();
        for (TsShape shape : shapes) {
            List<TsShape> members = shape instanceof UnionShape union ? union.members() : List.of(shape);
            budget.spend(1 + members.size() / MEMBERS_PER_STEP);
            for (TsShape member : members) {
                if (member != Primitive.NEVER) {
                    distinct.putIfAbsent(ids.of(member), member);
                }
            }
        }
        List<TsShape> members = List.copyOf(distinct.values());
        return switch (members.size()) {
            case 0 -> Primitive.NEVER;
            case 1 -> members.get(0);
            default -> new UnionShape(members);
        };
    }

    public TsShape orUndefined(TsShape shape, boolean optional) {
        return optional ? of(List.of(shape, Primitive.UNDEFINED)) : shape;
    }

    public TsShape withoutNullish(TsShape shape) {
        return filter(shape, member -> !member.isNullish());
    }

    public TsShape withoutUndefined(TsShape shape) {
        if (!traits(shape).has(ShapeTraits.UNDEFINED)) {
            return shape;
        }
        return TsShape.isTop(core(shape))
                ? alternatives(shape).get(0).written()
                : filter(shape, member -> !member.isUndefined());
    }

    /** The union of what each alternative becomes. A named union whose alternatives all stay keeps its name. */
    public TsShape map(TsShape shape, Function<Alternative, TsShape> change) {
        if (!(shape instanceof UnionShape union) || isReduced(union)) {
            return mapWhole(shape, change);
        }
        return of(Lists.map(union.members(), member -> mapWhole(member, change)));
    }

    private boolean isReduced(UnionShape union) {
        return alternatives(union).isEmpty() || reduced.contains(union);
    }

    /** The alternatives that pass a test, under their names as far as that goes. */
    public TsShape filter(TsShape shape, Predicate<Alternative> test) {
        return map(shape, member -> test.test(member) ? member.written() : Primitive.NEVER);
    }

    /** The type that stands in for one that is not known; null if that is any value. */
    public @Nullable TsShape boundOf(Unresolved outermost) {
        List<TsShape> members = new ArrayList<>();
        List<Unresolved> unknowns = new ArrayList<>(List.of(outermost));
        for (int i = 0; i < unknowns.size(); i++) {
            Unresolved.Bound bound = unknowns.get(i).bound();
            if (bound == null || i > MOST_NESTED_BOUNDS) {
                return null;
            }
            members.add(filter(bound.type().get(), member -> {
                if (member.core() instanceof Unresolved inner
                        && unknowns.stream().noneMatch(seen -> ids.same(seen, inner))) {
                    unknowns.add(inner);
                }
                return !(member.core() instanceof Unresolved);
            }));
        }
        return of(members);
    }

    private TsShape mapWhole(TsShape shape, Function<Alternative, TsShape> change) {
        List<TsShape> changed = new ArrayList<>();
        boolean allStay = true;
        for (Alternative alternative : alternatives(shape)) {
            budget.spend(1);
            TsShape result = change.apply(alternative);
            allStay &= Identity.same(result, alternative.written());
            changed.add(result);
        }
        return allStay && !changed.isEmpty() ? shape : of(changed);
    }

    /** What a type is behind its names, if it is no union. */
    @Nullable
    public TsShape core(TsShape shape) {
        List<Alternative> alternatives = alternatives(shape);
        return alternatives.size() == 1 ? alternatives.get(0).core() : null;
    }

    public List<Alternative> alternatives(TsShape shape) {
        if (shape instanceof Deferred deferred) {
            if (deferred.alternatives == null) {
                deferred.alternatives = budget.lazy(() -> under(deferred, deferred.body.get(), deferred.tags()));
            }
            return deferred.alternatives.get();
        } else if (shape instanceof UnionShape union) {
            List<Alternative> known = flattened.get(union);
            if (known == null) {
                known = flatten(union);
                flattened.put(union, known);
            }
            return known;
        } else if (shape instanceof Constrained constrained) {
            return under(shape, constrained.type(), constrained.tags());
        } else if (shape instanceof Described described) {
            return under(shape, described.type(), List.of());
        } else if (shape instanceof Serialized serialized) {
            return under(shape, serialized.type(), List.of());
        } else if (shape instanceof Branded branded) {
            return Lists.map(
                    under(branded.type(), branded.type(), List.of()),
                    each -> new Alternative(
                            new Branded(each.written(), branded.brands()),
                            each.core(),
                            each.tags(),
                            Lists.concat(each.brands(), branded.brands())));
        } else if (shape == Primitive.BOOLEAN) {
            return BOOLEANS;
        }
        return shape == Primitive.NEVER ? List.of() : List.of(Alternative.of(shape));
    }

    public Catalogue catalogue(List<Alternative> alternatives) {
        return catalogues.computeIfAbsent(alternatives, unused -> {
            Catalogue catalogue = new Catalogue(new HashSet<>(), new ArrayList<>());
            for (Alternative alternative : alternatives) {
                if (alternative.core() instanceof Literal literal
                        && literal.enumeration() == null
                        && alternative.brands().isEmpty()) {
                    catalogue.literals().add(literal);
                } else {
                    catalogue.others().add(alternative);
                }
            }
            return catalogue;
        });
    }

    /** The alternatives of a name or a comment around a type. */
    private List<Alternative> under(TsShape outer, TsShape inner, List<ConstraintTag> tags) {
        budget.enter();
        List<Alternative> alternatives = alternatives(inner);
        budget.leave();
        if (alternatives.size() != 1 && tags.isEmpty()) {
            return alternatives;
        }
        return Lists.map(
                alternatives,
                each -> new Alternative(
                        alternatives.size() == 1 ? outer : new Constrained(each.written(), tags),
                        each.core(),
                        tags.isEmpty() ? each.tags() : Lists.concat(each.tags(), tags),
                        each.brands()));
    }

    private List<Alternative> flatten(UnionShape union) {
        List<Alternative> all = new ArrayList<>(union.members().size());
        Set<ShapeIds.Id> seen = new HashSet<>();
        budget.enter();
        for (TsShape member : union.members()) {
            for (Alternative alternative : alternatives(member)) {
                if (seen.add(ids.of(isPlain(alternative) ? alternative.core() : alternative.written()))) {
                    all.add(alternative);
                }
            }
        }
        budget.leave();
        budget.spend(1 + all.size() / MEMBERS_PER_STEP);
        Alternative absorber = absorber(all);
        List<Alternative> kept = absorber == null ? withoutCoveredLiterals(all) : List.of(absorber);
        if (kept.size() < all.size()) {
            reduced.add(union);
        }
        return kept;
    }

    private static boolean isPlain(Alternative alternative) {
        return alternative.tags().isEmpty() && alternative.brands().isEmpty();
    }

    /** {@code "a" | string} is {@code string}, and so it is with a template that a literal fits. */
    private List<Alternative> withoutCoveredLiterals(List<Alternative> all) {
        List<Alternative> wide = Lists.filter(
                all,
                each -> isPlain(each)
                        && (each.is(Primitive.STRING)
                                || each.is(Primitive.NUMBER)
                                || each.is(Primitive.BIGINT)
                                || each.is(Primitive.SYMBOL)
                                || each.core() instanceof TemplateShape));
        budget.spend((int) Math.min(Integer.MAX_VALUE / 2, (long) wide.size() * all.size() / COMPARISONS_PER_STEP));
        return wide.isEmpty()
                ? all
                : Lists.filter(
                        all,
                        each -> !each.brands().isEmpty()
                                || !Lists.any(wide, other -> covers(other.core(), each.core())));
    }

    private boolean covers(TsShape wide, TsShape core) {
        if (core instanceof Literal literal) {
            return wide instanceof TemplateShape template
                    ? fitsTemplate.test(literal, template)
                    : Identity.same(wide, literal.widened());
        }
        return (wide == Primitive.STRING && core instanceof TemplateShape)
                || (wide == Primitive.SYMBOL && core instanceof UniqueSymbol);
    }

    /** The {@code any} or {@code unknown} that a union comes down to, if it has one. */
    private static @Nullable Alternative absorber(List<Alternative> alternatives) {
        Alternative found = null;
        for (Alternative alternative : alternatives) {
            if (alternative.is(Primitive.ANY)) {
                return alternative;
            }
            found = alternative.is(Primitive.UNKNOWN) ? alternative : found;
        }
        return found;
    }

    /** What sorts of values a type has. Unlike its alternatives, these take constant space in a chain of unions. */
    public ShapeTraits traits(TsShape shape) {
        return traitFinder.traits(shape);
    }
}
