package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.Traits;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code keyof T} and {@code T[K]}. */
final class MemberLookup {
    private static final TsShape ALL_KEYS =
            new UnionShape(List.of(Primitive.STRING, Primitive.NUMBER, Primitive.SYMBOL));
    private static final Literal LENGTH = Literal.of("length");

    private final Evaluator evaluator;

    MemberLookup(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The keys that every alternative of a type has. */
    TsShape keysOf(TsShape shape) {
        List<TsShape> keys = new ArrayList<>();
        for (Alternative alternative : evaluator.unions.alternatives(shape)) {
            keys.add(keysOfCore(alternative.core()));
        }
        return keys.isEmpty() ? ALL_KEYS : evaluator.intersections.of(keys, Span.NONE);
    }

    private TsShape keysOfCore(TsShape core) {
        List<TsShape> keys = new ArrayList<>();
        if (core instanceof ObjectShape object) {
            if (object.index(Primitive.STRING) != null && object.gaps.isEmpty()) {
                return new UnionShape(List.of(Primitive.STRING, Primitive.NUMBER));
            }
            object.fields.values().forEach(field -> keys.add(field.key()));
            keys.addAll(
                    object.gaps.isEmpty()
                            ? object.indexes.stream()
                                    .map(ObjectShape.Index::key)
                                    .toList()
                            : object.gaps);
        } else if (core instanceof ArrayShape || core instanceof TupleShape || core == Primitive.STRING) {
            int places = core instanceof TupleShape tuple ? tuple.fixedCount() : 0;
            IntStream.range(0, places).forEach(place -> keys.add(Literal.of(Integer.toString(place))));
            keys.addAll(List.of(Primitive.NUMBER, LENGTH));
        } else if (core instanceof WideIntersection) {
            return tooManyCombinations();
        } else if (core instanceof Unresolved || core instanceof Placeholder) {
            return core;
        }
        return core == Primitive.ANY ? ALL_KEYS : evaluator.unions.of(keys);
    }

    TsShape typeAt(TsShape shape, TsShape keys, Span span) {
        List<TsShape> types = new ArrayList<>(1);
        for (Alternative owner : evaluator.unions.alternatives(shape)) {
            for (Alternative key : evaluator.unions.alternatives(keys)) {
                evaluator.budget.spend(1);
                TsShape type = find(owner.core(), key.core());
                if (type != null) {
                    types.add(type);
                } else if (!owner.is(Primitive.NULL) && !owner.is(Primitive.UNDEFINED) && !key.is(Primitive.SYMBOL)) {
                    types.add(noSuchMember(owner.core(), key.core(), span));
                }
            }
        }
        return evaluator.unions.of(types);
    }

    /** The type of the members with a key, which includes undefined for an optional one; null if there is none. */
    @Nullable
    TsShape find(TsShape owner, TsShape key) {
        if (owner == Primitive.ANY || owner instanceof Unresolved || owner instanceof Placeholder) {
            return owner;
        } else if (key instanceof Unresolved || key instanceof Placeholder) {
            return key;
        } else if (owner instanceof ObjectShape object) {
            return inObject(object, key);
        } else if (owner instanceof TupleShape tuple) {
            return LENGTH.equals(key) ? evaluator.tuples.length(tuple) : inTuple(tuple, key);
        }
        boolean isString =
                evaluator.unions.traits(owner).equals(Traits.of(JsonKind.STRING)) && !(owner instanceof BuiltIn);
        if (!(owner instanceof ArrayShape) && !isString) {
            return null;
        } else if (LENGTH.equals(key)) {
            return Primitive.NUMBER;
        }
        return isNumeric(key) ? (owner instanceof ArrayShape array ? array.element() : Primitive.STRING) : null;
    }

    private @Nullable TsShape inObject(ObjectShape object, TsShape key) {
        ObjectShape.Field field = key instanceof Literal name ? object.fields.get(name.text()) : null;
        if (field != null) {
            return evaluator.unions.orUndefined(field.type().get(), field.optional());
        }
        ObjectShape.Index best = object.index(Primitive.STRING);
        for (ObjectShape.Index index : object.indexes) {
            if (index.key() != Primitive.STRING && covers(index.key(), key)) {
                best = index;
            }
        }
        return best == null ? null : best.type().get();
    }

    /** Whether an index signature applies to a key. */
    boolean covers(TsShape indexKey, TsShape key) {
        if (indexKey == Primitive.NUMBER) {
            return isNumeric(key);
        }
        return indexKey == Primitive.STRING || new Assignability(evaluator).holds(key, indexKey);
    }

    private @Nullable TsShape inTuple(TupleShape tuple, TsShape key) {
        if (!isNumeric(key)) {
            return null;
        }
        List<Element> elements = tuple.elements();
        if (key instanceof Literal literal) {
            int place = (int) Double.parseDouble(literal.text());
            int fixed = tuple.fixedCount();
            elements = place >= 0 && place < fixed
                    ? List.of(elements.get(place))
                    : elements.subList(fixed, elements.size());
            if (elements.isEmpty()) {
                return Primitive.UNDEFINED;
            }
        }
        return evaluator.tuples.itemType(elements);
    }

    /** The member of that name in any alternative of a type, preferring an optional one. */
    ObjectShape.@Nullable Field field(TsShape shape, Literal name) {
        ObjectShape.Field found = null;
        for (Alternative alternative : evaluator.unions.alternatives(shape)) {
            ObjectShape.Field field =
                    alternative.core() instanceof ObjectShape object ? object.fields.get(name.text()) : null;
            if (field != null && (found == null || (field.optional() && !found.optional()))) {
                found = field;
            }
        }
        return found;
    }

    private static boolean isNumeric(TsShape key) {
        return key == Primitive.NUMBER
                || key == Primitive.ANY
                || (key instanceof Literal literal
                        && JsonNumber.parse(literal.text()).isPresent());
    }

    private static TsShape noSuchMember(TsShape owner, TsShape key, Span span) {
        if (owner instanceof ObjectShape object && !object.gaps.isEmpty()) {
            return object.gaps.iterator().next();
        } else if (owner instanceof WideIntersection) {
            return tooManyCombinations();
        } else if (owner == Primitive.UNKNOWN) {
            return owner;
        }
        String name = key instanceof Literal literal ? "member '" + literal.text() + "'" : "such member";
        return Unresolved.because("The type that is indexed here has no " + name + ".", span);
    }

    private static TsShape tooManyCombinations() {
        return Unresolved.because("This type is computed from an intersection with too many combinations.", Span.NONE);
    }
}
