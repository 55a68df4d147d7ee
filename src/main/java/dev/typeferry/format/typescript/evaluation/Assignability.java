package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Cased;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides one {@code A extends B}, by the compiler's rules in strict mode. The answer may be unknown. */
final class Assignability {
    private static final int MOST_COMPARED_ONE_BY_ONE = 8;
    private static final Verdict NOT_INFERRED =
            Verdict.unknown(Unresolved.because("This type is not inferred yet.", Span.NONE));

    private final Evaluator evaluator;
    private final ObjectAssignability objects;

    /** Whether the target was inferred from the source, so that an unknown type in both is one and the same. */
    private final boolean afterInference;

    Assignability(Evaluator evaluator, boolean afterInference) {
        this.afterInference = afterInference;
        this.evaluator = evaluator;
        this.objects = new ObjectAssignability(evaluator, this);
    }

    /** Unknown if a type is not known, and otherwise no. */
    static Verdict doubtOf(@Nullable TsShape core) {
        if (core instanceof Unresolved unknown) {
            return Verdict.unknown(unknown.derived());
        }
        return core instanceof Placeholder ? NOT_INFERRED : Verdict.NO;
    }

    Verdict check(TsShape source, TsShape target) {
        if (TsShape.isTop(target) || isSame(source, target)) {
            return Verdict.YES;
        }
        List<Alternative> targets = evaluator.unions.alternatives(target);
        if (targets.size() == 1 && TsShape.isTop(targets.get(0).core())) {
            return Verdict.YES;
        }
        List<Alternative> sources = evaluator.unions.alternatives(source);
        evaluator.budget.enter();
        Verdict verdict = Verdict.all(sources, member -> fitsUnion(member, targets));
        evaluator.budget.leave();
        return verdict;
    }

    private boolean isSame(TsShape source, TsShape target) {
        return (afterInference && Identity.same(source, target)) || evaluator.isSurelySame(source, target);
    }

    private Verdict fitsUnion(Alternative source, List<Alternative> targets) {
        Verdict verdict = fitsAny(source, targets).or(() -> doubtOf(source.core()));
        if (verdict.isYes() || targets.size() < 2) {
            return verdict;
        } else if (source.is(Primitive.UNKNOWN)) {
            return verdict.or(() -> Verdict.of(Lists.any(targets, target -> target.is(Primitive.NULL))
                    && Lists.any(targets, Alternative::isUndefined)
                    && Lists.any(targets, target -> target.core() instanceof ObjectShape object && object.isEmpty())));
        }
        List<Alternative> cases = new Discriminants(evaluator).casesOf(source, targets);
        return cases.isEmpty() ? verdict : verdict.or(() -> Verdict.all(cases, each -> fitsAny(each, targets)));
    }

    private Verdict fitsAny(Alternative source, List<Alternative> targets) {
        List<Alternative> candidates = targets;
        if (targets.size() > MOST_COMPARED_ONE_BY_ONE && source.core() instanceof Literal literal) {
            Unions.Catalogue catalogue = evaluator.unions.catalogue(targets);
            if (catalogue.literals().contains(new Literal(literal.value(), literal.widened(), null))) {
                return Verdict.YES;
            }
            candidates = catalogue.others();
        }
        return Verdict.any(candidates, target -> {
            evaluator.budget.spend(1);
            return fits(source, target).and(() -> Verdict.all(target.brands(), brand -> fitsBrand(source, brand)));
        });
    }

    /** The {@code object} of {@code T & object} is kept as a brand without members. */
    private Verdict fitsBrand(Alternative source, ObjectShape brand) {
        if (source.is(Primitive.ANY)) {
            return Verdict.YES;
        }
        return brand.origin.equals(List.of(Primitive.OBJECT))
                ? Verdict.of(fitsPrimitive(source, Primitive.OBJECT))
                : objects.hasMembersOf(source, brand);
    }

    private Verdict fits(Alternative member, Alternative wanted) {
        TsShape source = member.core();
        TsShape target = wanted.core();
        if (source == Primitive.ANY || isSame(source, target)) {
            return Verdict.YES;
        } else if (TsShape.derivedFromUnknown(source) != null || TsShape.derivedFromUnknown(target) != null) {
            return doubtOf(source).or(() -> doubtOf(target));
        } else if (target instanceof WideIntersection wide) {
            return Verdict.all(wide.parts(), part -> check(member.written(), part));
        } else if (source instanceof WideIntersection wide) {
            return Verdict.any(wide.parts(), part -> check(part, target))
                    .or(() -> doubtOf(MemberLookup.TOO_MANY_COMBINATIONS));
        } else if (target instanceof Literal
                || target instanceof Primitive
                || target instanceof UniqueSymbol
                || target instanceof TemplateShape) {
            // In { a: 1 } & Missing, the missing type may be a primitive.
            return source instanceof ObjectShape object && !object.isInterface && target != Primitive.OBJECT
                    ? object.hasFurtherMembers()
                    : Verdict.of(fitsPrimitive(member, target));
        }
        TupleShape list = Tuples.view(source);
        TupleShape wantedList = Tuples.view(target);
        if (list != null && wantedList != null) {
            return fitsList(list, wantedList);
        } else if (target instanceof TupleShape tuple && tuple.hasRest()) {
            return source instanceof ObjectShape object ? object.hasFurtherMembers() : Verdict.NO;
        } else if (source instanceof BuiltIn actual
                && target instanceof BuiltIn other
                && actual.name().equals(other.name())) {
            return check(actual.arguments(), other.arguments());
        }
        return hasSameArguments(member, wanted)
                ? Verdict.YES
                : objects.fits(member, wanted).or(() -> fitsAsRecord(member.written(), wanted.written()));
    }

    private boolean fitsPrimitive(Alternative member, TsShape target) {
        TsShape source = member.core();
        if (target instanceof Literal wanted) {
            return fitsLiteral(source, wanted);
        } else if (target instanceof TemplateShape template) {
            boolean enumToCased = source instanceof Literal literal
                    && literal.enumeration() != null
                    && Templates.loneHole(template) instanceof Cased;
            return !enumToCased && Templates.matches(source, template);
        } else if (target == Primitive.OBJECT) {
            return widened(source) == null || !member.brands().isEmpty();
        }
        return target instanceof UniqueSymbol
                ? target.equals(source)
                : Identity.same(widened(source), target) || (source == Primitive.UNDEFINED && target == Primitive.VOID);
    }

    /** The primitive that a type belongs to; null for objects, lists and functions. */
    static @Nullable Primitive widened(TsShape core) {
        if (core instanceof Literal literal) {
            return literal.widened();
        } else if (core instanceof TemplateShape) {
            return Primitive.STRING;
        } else if (core instanceof UniqueSymbol) {
            return Primitive.SYMBOL;
        }
        return core instanceof Primitive primitive ? primitive : null;
    }

    /** A member of an enum extends its value. The reverse holds for numbers only. */
    private static boolean fitsLiteral(TsShape source, Literal target) {
        boolean numericMember = target.enumeration() != null && target.widened() == Primitive.NUMBER;
        if (!(source instanceof Literal literal)) {
            return numericMember && source == Primitive.NUMBER;
        }
        return literal.widened() == target.widened()
                && literal.value().equals(target.value())
                && (target.enumeration() == null
                        || Objects.equals(literal.enumeration(), target.enumeration())
                        || (numericMember && literal.enumeration() == null));
    }

    /** {@code Cat extends Pet<any>} needs no look at the members if Cat is declared to extend {@code Pet<Fur>}. */
    private boolean hasSameArguments(Alternative member, Alternative wanted) {
        Named target = Instances.interfaceBehind(wanted.written());
        Named source = target == null ? null : evaluator.instances.instanceOf(target.symbol, member.written());
        return target != null
                && source != null
                && IntStream.range(0, target.arguments.size())
                        .allMatch(i -> target.arguments.get(i) == Primitive.ANY
                                || evaluator.isSurelySame(source.arguments.get(i), target.arguments.get(i)));
    }

    /** The compiler compares two Records by their arguments too, so one of all strings extends one of some. */
    private Verdict fitsAsRecord(TsShape source, TsShape target) {
        return source instanceof Named own
                        && target instanceof Named wanted
                        && own.isBuiltIn()
                        && own.symbol.name().equals("Record")
                        && own.symbol.equals(wanted.symbol)
                ? check(wanted.arguments.get(0), own.arguments.get(0))
                        .and(() -> check(own.arguments.get(1), wanted.arguments.get(1)))
                : Verdict.NO;
    }

    private Verdict fitsList(TupleShape source, TupleShape target) {
        List<Element> elements = source.elements();
        List<Element> wanted = target.elements();
        boolean fitsInLength = source.requiredCount() >= target.requiredCount()
                && (target.hasRest() || (!source.hasRest() && elements.size() <= wanted.size()));
        if (!fitsInLength || (source.readonly() && !target.readonly())) {
            return Verdict.NO;
        }
        int leading = target.fixedCount();
        if (leading == 0 && wanted.size() == 1 && elements.size() > 1) {
            // Against an array, the places count as one union, in which any takes in the others.
            return check(evaluator.tuples.itemType(elements), wanted.get(0).type());
        }
        return Verdict.all(elements.size(), i -> {
            Element element = elements.get(i);
            Element place = wanted.get(i < leading ? i : Math.max(leading, wanted.size() - (elements.size() - i)));
            return place.isRequired() && !element.isRequired()
                    ? Verdict.NO
                    : check(evaluator.tuples.typeOf(element), evaluator.tuples.typeOf(place));
        });
    }
}
