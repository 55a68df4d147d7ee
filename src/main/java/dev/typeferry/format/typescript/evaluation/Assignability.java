package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unions;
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

    private record Pair(TsShape source, TsShape target) {}

    private final Evaluator evaluator;

    /** A pair counts as assignable while it is being compared, which is how recursive types come to an end. */
    private final Map<Pair, Boolean> objectPairs = new HashMap<>();

    Assignability(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    boolean holds(TsShape source, TsShape target) {
        if (Identity.same(source, target) || TsShape.isTop(target)) {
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

    private boolean fitsAny(TsShape source, List<Alternative> targets) {
        List<Alternative> candidates = targets;
        if (targets.size() > MOST_COMPARED_ONE_BY_ONE && source != Primitive.ANY && !(source instanceof Unresolved)) {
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

    private boolean fits(TsShape source, TsShape target) {
        if (Identity.same(source, target)
                || TsShape.isTop(target)
                || source == Primitive.ANY
                || source instanceof Unresolved) {
            return true;
        } else if (target instanceof Literal || target instanceof Placeholder) {
            return target.equals(source);
        } else if (source instanceof WideIntersection overlap) {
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
        } else if (target instanceof WideIntersection overlap) {
            return overlap.parts().stream().allMatch(part -> holds(source, part));
        } else if (target instanceof Unresolved unknown) {
            evaluator.reportWithoutStandIn(unknown, Code.TYPE_ASSUMED, "No type is taken to extend it.");
        }
        TupleShape list = Tuples.view(source);
        TupleShape wanted = Tuples.view(target);
        return list != null && wanted != null && fitsList(list, wanted);
    }

    private static boolean fitsPrimitive(TsShape source, Primitive target) {
        if (source instanceof Literal literal) {
            return literal.widened() == target;
        } else if (source instanceof TemplateShape) {
            return target == Primitive.STRING;
        }
        return target == Primitive.OBJECT && !(source instanceof Primitive);
    }

    private boolean fitsTemplate(TsShape source, TemplateShape target) {
        if (source instanceof Literal literal) {
            return literal.value() instanceof JsonString text && evaluator.templates.matches(text.value(), target);
        } else if (!(source instanceof TemplateShape)) {
            return false;
        }
        // A character that no text holds stands for each hole, and only a hole of the target can take it.
        return evaluator.ids.same(source, target)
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
        TsShape result = target.result().get();
        return source.constructs() == target.constructs()
                && takesArguments(source.parameters().get(), target.parameters().get())
                && (result == Primitive.UNDEFINED || holds(source.result().get(), result));
    }

    private boolean areIdentical(TsShape a, TsShape b) {
        boolean bothAnyOrNeither =
                (evaluator.unions.core(a) == Primitive.ANY) == (evaluator.unions.core(b) == Primitive.ANY);
        return bothAnyOrNeither && holds(a, b) && holds(b, a);
    }

    private boolean takesArguments(TsShape parameters, TsShape arguments) {
        TupleShape taken = Tuples.view(evaluator.unions.core(parameters));
        TupleShape given = Tuples.view(evaluator.unions.core(arguments));
        if (taken == null || given == null) {
            return true;
        }
        for (int i = 0; i < taken.fixedCount(); i++) {
            Element parameter = taken.elements().get(i);
            List<Element> places = Tuples.placesAt(given, i);
            TsShape type = evaluator.unions.orUndefined(parameter.type(), parameter.optional());
            if (places.isEmpty() ? !parameter.optional() : !holds(places.get(0).type(), type)) {
                return false;
            }
        }
        return true;
    }

    private boolean fitsObject(TsShape source, ObjectShape target) {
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

    private boolean hasMembersOf(TsShape source, ObjectShape target) {
        if (target.call != null && !fitsFunction(FunctionShape.of(source), target.call)) {
            return false;
        }
        boolean sharesMember = false;
        for (ObjectShape.Field wanted : target.fields.values()) {
            ObjectShape.Field field = source instanceof ObjectShape object ? object.fields.get(wanted.name()) : null;
            TsShape type = field != null || !(source instanceof ObjectShape)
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

    private boolean fitsIndex(TsShape source, ObjectShape.Index wanted) {
        TsShape type = wanted.type().get();
        if (wanted.key() == Primitive.STRING && type == Primitive.ANY) {
            return source == Primitive.OBJECT || fitsPrimitive(source, Primitive.OBJECT);
        }
        TsShape declared = evaluator.members.find(source, wanted.key());
        if (declared != null || !(source instanceof ObjectShape object) || object.isInterface) {
            return declared != null && holds(declared, type);
        }
        return object.fields.values().stream()
                .filter(field -> evaluator.members.covers(wanted.key(), field.key()))
                .allMatch(field -> holds(field.type().get(), type));
    }
}
