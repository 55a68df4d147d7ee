package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.TypeNode.ElementNode;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds tuples and answers questions about them. */
public final class Tuples {
    private final Evaluator evaluator;

    Tuples(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape evaluate(List<ElementNode> nodes, boolean readonly, TypeContext context) {
        List<Element> elements = new ArrayList<>(nodes.size());
        for (ElementNode node : nodes) {
            elements.add(new Element(evaluator.evaluate(node.type(), context), node.optional(), node.rest()));
        }
        return withSpreads(elements, readonly);
    }

    /** The tuple of elements whose rests are whole lists. Spreading a union gives a union of tuples. */
    TsShape withSpreads(List<Element> written, boolean readonly) {
        List<List<Element>> tuples = List.of(new ArrayList<>());
        Unresolved unknownLength = null;

        for (Element element : written) {
            if (element.rest()) {
                tuples = spread(tuples, element.type());
                for (Alternative list : evaluator.unions.alternatives(element.type())) {
                    if (list.core() instanceof Unresolved unknown) {
                        unknownLength = unknown.derived();
                    } else if (view(list.core()) == null
                            && !list.is(Primitive.ANY)
                            && !(list.core() instanceof Placeholder)) {
                        return Unresolved.because("A type that is no list is spread here.", Span.NONE);
                    }
                }
            } else {
                tuples.forEach(tuple -> tuple.add(element));
            }
        }
        TsShape all = evaluator.unions.of(
                tuples.stream().map(elements -> normalized(elements, readonly)).toList());
        return unknownLength == null ? all : new Serialized(unknownLength, all);
    }

    /** An optional place before a required one is required, and all from the first rest to the last is one rest. */
    TsShape normalized(List<Element> elements, boolean readonly) {
        int lastRequired = -1;
        int firstRest = -1;
        int lastOpen = -1;
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            if (element.isVariadic()) {
                return of(elements, readonly);
            }
            firstRest = firstRest < 0 && element.rest() ? i : firstRest;
            lastRequired = element.isRequired() ? i : lastRequired;
            lastOpen = element.isRequired() ? lastOpen : i;
        }
        List<Element> normal = new ArrayList<>(elements);
        for (int i = 0; i < lastRequired; i++) {
            if (elements.get(i).optional()) {
                normal.set(i, Element.required(typeOf(elements.get(i))));
            }
        }
        if (firstRest >= 0 && firstRest < lastOpen) {
            List<Element> open = normal.subList(firstRest, lastOpen + 1);
            Element rest = Element.restOf(itemType(open));
            open.clear();
            open.add(rest);
        }
        return of(normal, readonly);
    }

    private List<List<Element>> spread(List<List<Element>> heads, TsShape list) {
        List<List<Element>> tuples = new ArrayList<>();
        for (Alternative alternative : evaluator.unions.alternatives(list)) {
            List<Element> tail = elementsOf(alternative.core());
            for (List<Element> head : heads) {
                evaluator.budget.spend(1 + head.size() + tail.size());
                tuples.add(Lists.concat(head, tail));
            }
        }
        return tuples;
    }

    private static List<Element> elementsOf(TsShape spread) {
        TupleShape list = view(spread);
        if (list != null) {
            return list.elements();
        }
        return List.of(spread instanceof Placeholder whole ? Element.variadic(whole) : Element.restOf(spread));
    }

    /** A tuple that is all rest is an array. */
    static TsShape of(List<Element> elements, boolean readonly) {
        return elements.size() == 1
                        && elements.get(0).rest()
                        && !elements.get(0).isVariadic()
                ? new ArrayShape(elements.get(0).type(), readonly)
                : new TupleShape(elements, readonly);
    }

    /** An array or a tuple as a tuple; null for anything else. */
    static @Nullable TupleShape view(@Nullable TsShape core) {
        if (core instanceof ArrayShape array) {
            return new TupleShape(List.of(Element.restOf(array.element())), array.readonly());
        }
        return core instanceof TupleShape tuple ? tuple : null;
    }

    /** What <code>{ 0: T; length: 2 }</code> says about an array; null if the members say nothing. */
    @Nullable
    TupleShape describedBy(ObjectShape object) {
        ObjectShape.Field lengthField = object.fields.get("length");
        int length = lengthField != null
                        && evaluator.unions.core(lengthField.type().get()) instanceof Literal literal
                        && literal.value() instanceof JsonNumber number
                ? number.clampedInt()
                : -1;
        List<Element> elements = new ArrayList<>();
        for (int i = 0; length < 0 ? object.fields.containsKey(Integer.toString(i)) : i < length; i++) {
            evaluator.budget.create(1);
            ObjectShape.Field place = object.fields.get(Integer.toString(i));
            TsShape type = place == null ? Primitive.UNKNOWN : place.type().get();
            elements.add(new Element(type, length < 0 && place != null && place.optional(), false));
        }
        if (length < 0) {
            elements.add(Element.restOf(Primitive.UNKNOWN));
        }
        return length < 0 && elements.size() == 1 ? null : new TupleShape(elements, true);
    }

    public TsShape itemType(List<Element> elements) {
        return evaluator.unions.of(elements.stream().map(this::typeOf).toList());
    }

    TsShape typeOf(Element element) {
        return evaluator.unions.orUndefined(element.type(), element.optional() && !element.rest());
    }

    TsShape length(TupleShape tuple) {
        return tuple.hasRest()
                ? Primitive.NUMBER
                : evaluator.unions.of(IntStream.rangeClosed(
                                tuple.requiredCount(), tuple.elements().size())
                        .<TsShape>mapToObj(length -> new Literal(JsonNumber.of(length)))
                        .toList());
    }

    /** The places that the item at an index may stand in; none if the tuple is shorter. */
    static List<Element> placesAt(TupleShape tuple, int index) {
        int fixed = tuple.fixedCount();
        List<Element> elements = tuple.elements();
        return index < fixed ? elements.subList(index, index + 1) : elements.subList(fixed, elements.size());
    }
}
