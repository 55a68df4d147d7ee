package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the members of any type, and evaluates {@code keyof T} and {@code T[K]}. */
final class MemberLookup {
    static final Unresolved TOO_MANY_COMBINATIONS =
            Unresolved.because("This type is computed from an intersection with too many combinations.", Span.NONE);
    static final TsShape ALL_KEYS = new UnionShape(List.of(Primitive.STRING, Primitive.NUMBER, Primitive.SYMBOL));
    private static final Unresolved KEYS_OF_BUILT_IN =
            Unresolved.because("The keys of a built-in type depend on the compiler's option lib.", Span.NONE);
    private static final Literal LENGTH = Literal.of("length");

    private final Evaluator evaluator;
    private final LibraryMembers builtIns;

    MemberLookup(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.builtIns = new LibraryMembers(evaluator);
    }

    /** A type as an object: a string has its length and methods, and a brand's members too. Null if it has none. */
    @Nullable
    ObjectShape of(Alternative type) {
        return type.core() instanceof ObjectShape object ? object : builtIns.of(type);
    }

    /** A member by its name, which may be one that all functions or all objects have. */
    @Nullable
    Field field(ObjectShape owner, String name) {
        Field field = owner.fields.get(name);
        return field != null && !field.is(Modifier.UNDECIDED) ? field : builtIns.inherited(owner, name);
    }

    TsShape typeOf(Field field) {
        return evaluator.unions.orUndefined(field.type().get(), field.optional());
    }

    /** The keys that every alternative of a type has. */
    TsShape keysOf(TsShape shape) {
        List<TsShape> keys =
                evaluator.unions.alternatives(shape).stream().map(this::keysOf).toList();
        return keys.isEmpty() ? ALL_KEYS : evaluator.intersections.of(keys, Span.NONE);
    }

    private TsShape keysOf(Alternative type) {
        ObjectShape object = of(type);
        if (object == null) {
            return Objects.requireNonNullElse(
                    unknownMembers(type.core()), type.is(Primitive.ANY) ? ALL_KEYS : Primitive.NEVER);
        } else if (object.mappedKeys != null) {
            return object.mappedKeys.get();
        } else if (!object.parts.isEmpty()) {
            return evaluator.unions.of(
                    Lists.concat(object.parts.stream().map(this::keysOf).toList(), List.copyOf(object.gaps)));
        }
        TsShape keys = listedKeys(object);
        return type.core() instanceof ObjectShape || object.fields.isEmpty()
                ? keys
                : new Serialized(
                        keys,
                        KEYS_OF_BUILT_IN.within(new Unresolved.Bound(
                                Lazy.known(keys), Span.NONE, "Those of ES2023 are used.", List.of(keys))));
    }

    TsShape listedKeys(ObjectShape object) {
        boolean anyString = object.index(Primitive.STRING) != null && object.gaps.isEmpty();
        List<TsShape> keys = new ArrayList<>(anyString ? List.of(Primitive.STRING, Primitive.NUMBER) : List.of());
        for (Field field : object.fields.values()) {
            if (!field.is(Modifier.PRIVATE)
                    && !field.is(Modifier.UNDECIDED)
                    && !(anyString && field.key() instanceof Literal)) {
                keys.add(field.key());
            }
        }
        object.gaps.forEach(gap -> keys.add(gap.derived()));
        object.indexes.stream()
                .map(Index::key)
                .filter(key -> key != Primitive.STRING)
                .forEach(keys::add);
        return keys.isEmpty() ? Primitive.NEVER : evaluator.unions.of(keys);
    }

    private static @Nullable TsShape unknownMembers(TsShape core) {
        return core instanceof WideIntersection ? TOO_MANY_COMBINATIONS : TsShape.derivedFromUnknown(core);
    }

    TsShape typeAt(TsShape shape, TsShape keys, Span span) {
        return typeAt(shape, keys, span, false);
    }

    /** A missing member is an error, except in an instance of a generic, where the compiler makes it unknown. */
    TsShape typeAt(TsShape shape, TsShape keys, Span span, boolean inInstance) {
        List<TsShape> types = new ArrayList<>(1);
        List<Alternative> names = evaluator.unions.alternatives(keys);
        List<Alternative> owners = evaluator.unions.alternatives(shape);
        if (names.isEmpty() && !owners.isEmpty() && Lists.all(owners, owner -> find(owner, Primitive.NUMBER) != null)) {
            // never fits any index signature.
            return typeAt(shape, Primitive.NUMBER, span, inInstance);
        }
        for (Alternative owner : owners) {
            for (Alternative key : names) {
                evaluator.budget.spend(1);
                TsShape type = find(owner, key.core());
                if (type != null) {
                    types.add(type);
                } else if ((inInstance && !key.is(Primitive.ANY)) || owner.is(Primitive.UNKNOWN)) {
                    types.add(Primitive.UNKNOWN);
                } else if (!owner.isNullish()) {
                    String name =
                            key.core() instanceof Literal literal ? "member '" + literal.text() + "'" : "such member";
                    types.add(Unresolved.because("The type that is indexed here has no " + name + ".", span));
                }
            }
        }
        return evaluator.unions.of(types);
    }

    /** The type of the members with a key, which includes undefined for an optional one; null if there is none. */
    @Nullable
    TsShape find(Alternative owner, TsShape key) {
        TsShape core = owner.core();
        TsShape unknown = core == Primitive.ANY ? core : unknownMembers(core);
        if (unknown != null || key instanceof Unresolved || key instanceof Placeholder) {
            return unknown != null ? unknown : TsShape.derivedFromUnknown(key);
        } else if (core instanceof TupleShape tuple && (LENGTH.equals(key) || isNumeric(key))) {
            return LENGTH.equals(key) ? evaluator.tuples.length(tuple) : inTuple(tuple, key);
        } else if (core instanceof ArrayShape array && isNumeric(key)) {
            return array.element();
        }
        ObjectShape object = of(owner);
        if (object == null) {
            return null;
        }
        String name = ObjectShape.nameOf(key);
        Field field = name == null ? null : field(object, name);
        if (field != null) {
            return typeOf(field);
        }
        if (!object.gaps.isEmpty()) {
            return object.gaps.iterator().next().derived();
        }
        // A symbol falls back on the index signature for strings.
        TsShape indexed = indexedType(object, key);
        return indexed == null && Assignability.widened(key) == Primitive.SYMBOL
                ? indexedType(object, Primitive.STRING)
                : indexed;
    }

    /** The type that index signatures give a key. The one for strings counts only if no other applies. */
    @Nullable
    TsShape indexedType(ObjectShape object, TsShape key) {
        List<TsShape> types = new ArrayList<>(0);
        for (Index index : object.indexes) {
            if (index.key() != Primitive.STRING && covers(index.key(), key)) {
                types.add(index.type().get());
            }
        }
        Index strings = object.index(Primitive.STRING);
        if (types.isEmpty()) {
            return strings != null && covers(Primitive.STRING, key)
                    ? strings.type().get()
                    : null;
        }
        return evaluator.intersections.of(types, object.span);
    }

    /** What is inferred for an index signature with a key, or for all keys; null if the object implies none. */
    @Nullable
    TsShape valuesUnder(ObjectShape object, @Nullable TsShape key) {
        if (key != null && object.isInterface) {
            return indexedType(object, key);
        }
        List<TsShape> values = new ArrayList<>();
        for (Field field : object.fields.values()) {
            if (key == null || covers(key, field.key())) {
                values.add(
                        key == null
                                ? typeOf(field)
                                : evaluator.unions.withoutUndefined(field.type().get()));
            }
        }
        object.indexes.stream()
                .filter(index -> key == null || covers(key, index.key()) || covers(index.key(), key))
                .forEach(index -> values.add(index.type().get()));
        return values.isEmpty() && key != null ? null : evaluator.unions.of(values);
    }

    /** Whether an index signature applies to a key. */
    boolean covers(TsShape indexKey, TsShape key) {
        if (indexKey == Primitive.NUMBER) {
            return isNumeric(key);
        }
        return indexKey == Primitive.STRING
                ? Assignability.widened(key) != Primitive.SYMBOL
                : evaluator.isAssignable(key, indexKey).isYes();
    }

    private TsShape inTuple(TupleShape tuple, TsShape key) {
        List<Element> elements = tuple.elements();
        if (key instanceof Literal literal) {
            double place = Double.parseDouble(literal.text());
            elements = Tuples.placesAt(tuple, place >= 0 && place == Math.rint(place) ? (int) place : elements.size());
            if (elements.isEmpty()) {
                return Primitive.UNDEFINED;
            }
        }
        return evaluator.tuples.itemType(elements);
    }

    /** The member of a name in the alternatives of a type. It is optional or readonly if it is so in any of them. */
    @Nullable
    Field fieldOfUnion(TsShape shape, String name) {
        Field found = null;
        for (Alternative alternative : evaluator.unions.alternatives(shape)) {
            ObjectShape object = of(alternative);
            Field field = object == null ? null : object.fields.get(name);
            if (field != null) {
                boolean readonly = field.is(Modifier.READONLY) || (found != null && found.is(Modifier.READONLY));
                found = found == null || (field.optional() && !found.optional()) ? field : found;
                found = readonly ? found.with(Modifier.READONLY.addedTo(found.modifiers())) : found;
            }
        }
        return found;
    }

    private static boolean isNumeric(TsShape key) {
        return key == Primitive.NUMBER
                || key == Primitive.ANY
                || (key instanceof TemplateShape template && Templates.loneHole(template) == Primitive.NUMBER)
                || (key instanceof Literal literal
                        && JsonNumber.parse(literal.text()).isPresent());
    }
}
