package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.evaluation.Shape.BuiltIn;
import dev.typeferry.format.typescript.evaluation.Shape.Element;
import dev.typeferry.format.typescript.evaluation.Shape.FunctionShape;
import dev.typeferry.format.typescript.evaluation.Shape.Literal;
import dev.typeferry.format.typescript.evaluation.Shape.Opaque;
import dev.typeferry.format.typescript.evaluation.Shape.Overlap;
import dev.typeferry.format.typescript.evaluation.Shape.Placeholder;
import dev.typeferry.format.typescript.evaluation.Shape.Primitive;
import dev.typeferry.format.typescript.evaluation.Shape.TemplateShape;
import dev.typeferry.format.typescript.evaluation.Shape.TupleShape;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.tree.JsonString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides one {@code A extends B}, by the compiler's structural rules in strict mode. */
final class Assignability {
    private static final int MOST_COMPARED_ONE_BY_ONE = 8;

    private record Pair(Shape source, Shape target) {}

    private final Evaluator evaluator;

    /** A pair counts as assignable while it is being compared, which is how recursive types come to an end. */
    private final Map<Pair, Boolean> objectPairs = new HashMap<>();

    Assignability(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static boolean takesAll(@Nullable Shape core) {
        return core == Primitive.ANY || core == Primitive.UNKNOWN;
    }

    boolean holds(Shape source, Shape target) {
        if (Identity.same(source, target) || takesAll(target)) {
            return true;
        }
        List<Alternative> targets = evaluator.unions.alternatives(target);
        evaluator.budget.enter();
        boolean holds = true;
        for (Alternative member : evaluator.unions.alternatives(source)) {

            holds = holds && fitsAny(member.core(), targets);
        }
        evaluator.budget.leave();
        return holds;
    }

    private boolean fitsAny(Shape source, List<Alternative> targets) {
        List<Alternative> candidates = targets;
        if (targets.size() > MOST_COMPARED_ONE_BY_ONE && source != Primitive.ANY && !(source instanceof Opaque)) {
            Unions.Catalogue catalogue = evaluator.unions.catalogue(targets);
            if (source instanceof Literal literal && catalogue.literals().contains(literal)) {
                return true;
            }
            candidates = catalogue.others();
        }
        for (Alternative target : candidates) {
            evaluator.budget.spend(1);
            if (fits(source, target.core())) {
                return true;
            }
        }
        return false;
    }

    private boolean fits(Shape source, Shape target) {
        if (Identity.same(source, target) || takesAll(target) || source == Primitive.ANY || source instanceof Opaque) {
            return true;
        } else if (target instanceof Literal || target instanceof Placeholder) {
            return target.equals(source);
        } else if (source instanceof Overlap overlap) {
            return overlap.parts().stream().anyMatch(part -> holds(part, target));
        } else if (target instanceof Primitive primitive) {
            return fitsPrimitive(source, primitive);
        } else if (target instanceof ObjectShape object) {
            return fitsObject(source, object);
        } else if (target instanceof TemplateShape template) {
            return fitsTemplate(source, template);
        } else if (target instanceof FunctionShape function) {
            return fitsFunction(FunctionShape.of(source), function);
        } else if (target instanceof BuiltIn wanted) {
            return source instanceof BuiltIn actual
                    && actual.name().equals(wanted.name())
                    && holds(actual.arguments(), wanted.arguments());
        } else if (target instanceof Overlap overlap) {
            return overlap.parts().stream().allMatch(part -> holds(source, part));
        } else if (target instanceof Opaque unknown) {
            evaluator.reportWithoutStandIn(unknown, Code.TYPE_ASSUMED, "No type is taken to extend it.");
        }
        TupleShape list = Tuples.view(source);
        TupleShape wanted = Tuples.view(target);
        return list != null && wanted != null && fitsList(list, wanted);
    }

    private static boolean fitsPrimitive(Shape source, Primitive target) {
        if (source instanceof Literal literal) {
            return literal.widened() == target;
        } else if (source instanceof TemplateShape) {
            return target == Primitive.STRING;
        }
        return target == Primitive.OBJECT && !(source instanceof Primitive);
    }

    private boolean fitsTemplate(Shape source, TemplateShape target) {
        if (source instanceof Literal literal) {
            return literal.value() instanceof JsonString text && evaluator.templates.matches(text.value(), target);
        } else if (!(source instanceof TemplateShape)) {
            return false;
        }
        // A character that no text holds stands for each hole, and only a hole of the target can take it.
        return evaluator.identities.same(source, target)
                || evaluator.templates.matches(String.join("\0", ((TemplateShape) source).texts()), target);
    }

    private boolean fitsList(TupleShape source, TupleShape target) {
        boolean fitsInLength = source.requiredCount() >= target.requiredCount()
                && (target.hasRest()
                        || (!source.hasRest()
                                && source.elements().size() <= target.elements().size()));
        if (!fitsInLength || (source.readonly() && !target.readonly())) {
            return false;
        }
        List<Element> elements = source.elements();
        List<Element> wanted = target.elements();
        int leading = target.fixedCount();
        for (int i = 0; i < elements.size(); i++) {
            int fromBack = wanted.size() - (elements.size() - i);
            int place = i < leading ? i : Math.max(leading, fromBack);
            boolean mayLack = elements.get(i).optional() || elements.get(i).rest();
            Element slot = wanted.get(place);
            if ((mayLack && !slot.optional() && !slot.rest())
                    || !holds(elements.get(i).type(), evaluator.unions.orUndefined(slot.type(), slot.optional()))) {
                return false;
            }
        }
        return true;
    }

    private boolean fitsFunction(@Nullable FunctionShape source, FunctionShape target) {
        if (source == null || Identity.same(target, ObjectTypes.ANY_FUNCTION)) {
            return source != null;
        } else if (source.probe() != null && target.probe() != null) {
            return areIdentical(source.probe().get(), target.probe().get());
        }
        Shape result = target.result().get();
        return source.constructs() == target.constructs()
                && takesArguments(source.parameters().get(), target.parameters().get())
                && (result == Primitive.UNDEFINED || holds(source.result().get(), result));
    }

    private boolean areIdentical(Shape a, Shape b) {
        boolean bothAnyOrNeither =
                (evaluator.unions.core(a) == Primitive.ANY) == (evaluator.unions.core(b) == Primitive.ANY);
        return bothAnyOrNeither && holds(a, b) && holds(b, a);
    }

    private boolean takesArguments(Shape parameters, Shape arguments) {
        TupleShape taken = Tuples.view(evaluator.unions.core(parameters));
        TupleShape given = Tuples.view(evaluator.unions.core(arguments));
        if (taken == null || given == null) {
            return true;
        }
        for (int i = 0; i < taken.fixedCount(); i++) {
            Element parameter = taken.elements().get(i);
            List<Element> places = Tuples.placesAt(given, i);
            Shape type = evaluator.unions.orUndefined(parameter.type(), parameter.optional());
            if (places.isEmpty() ? !parameter.optional() : !holds(places.get(0).type(), type)) {
                return false;
            }
        }
        return true;
    }

    private boolean fitsObject(Shape source, ObjectShape target) {
        if (source == Primitive.NULL || source == Primitive.UNDEFINED || source == Primitive.UNKNOWN) {
            return false;
        } else if (!(source instanceof ObjectShape)) {
            return hasMembersOf(source, target);
        }
        Pair pair = new Pair(source, target);
        Boolean known = objectPairs.putIfAbsent(pair, true);
        if (known != null) {
            return known;
        }
        boolean fits = hasMembersOf(source, target);
        objectPairs.put(pair, fits);
        return fits;
    }

    private boolean hasMembersOf(Shape source, ObjectShape target) {
        if (target.call != null && !fitsFunction(FunctionShape.of(source), target.call)) {
            return false;
        }
        boolean sharesMember = false;
        for (ObjectShape.Field wanted : target.fields.values()) {
            ObjectShape.Field field = source instanceof ObjectShape object ? object.fields.get(wanted.name()) : null;
            Shape type = field != null || !(source instanceof ObjectShape)
                    ? evaluator.members.find(source, wanted.key())
                    : null;
            boolean mayLack = type == null || (field != null && field.optional());
            if ((mayLack && !wanted.optional())
                    || (type != null
                            && !holds(
                                    type,
                                    evaluator.unions.orUndefined(wanted.type().get(), wanted.optional())))) {
                return false;
            }
            sharesMember |= type != null;
        }
        // A type whose members are all optional is weak: only what has one of them, or has none at all, fits it.
        boolean weak = !target.fields.isEmpty() && target.indexes.isEmpty() && target.call == null;
        boolean memberless =
                source == Primitive.OBJECT || (source instanceof ObjectShape object && object.fields.isEmpty());
        return (!weak || sharesMember || memberless)
                && target.indexes.stream().allMatch(index -> fitsIndex(source, index));
    }

    private boolean fitsIndex(Shape source, ObjectShape.Index wanted) {
        Shape type = wanted.type().get();
        if (wanted.key() == Primitive.STRING && type == Primitive.ANY) {
            return source == Primitive.OBJECT || fitsPrimitive(source, Primitive.OBJECT);
        }
        Shape declared = evaluator.members.find(source, wanted.key());
        if (declared != null || !(source instanceof ObjectShape object) || object.isInterface) {
            return declared != null && holds(declared, type);
        }
        return object.fields.values().stream()
                .filter(field -> evaluator.members.covers(wanted.key(), field.key()))
                .allMatch(field -> holds(field.type().get(), type));
    }
}
