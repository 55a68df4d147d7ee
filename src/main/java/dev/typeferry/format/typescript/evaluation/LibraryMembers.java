package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives primitives, lists, functions and built-in classes the members that the library declares as {@code $Name}. */
final class LibraryMembers {
    private final Evaluator evaluator;
    private final Map<ShapeIds.Id, ObjectShape> known = new HashMap<>();

    LibraryMembers(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    @Nullable
    ObjectShape of(Alternative type) {
        TsShape core = type.core();
        TsShape owner = core instanceof Literal || core instanceof TemplateShape
                ? Objects.requireNonNull(Assignability.widened(core))
                : core;
        ShapeIds.Id id = evaluator.ids.of(Branded.of(owner, type.brands()));
        ObjectShape object = known.get(id);
        if (object == null) {
            object = unbranded(owner);
            for (ObjectShape brand : type.brands()) {
                object = object == null ? brand : evaluator.intersections.merging.merge(object, brand, brand.span);
            }
            if (object != null) {
                known.put(id, object);
            }
        }
        return object;
    }

    private @Nullable ObjectShape unbranded(TsShape core) {
        if (core instanceof ArrayShape array) {
            return declared(array.readonly() ? "ReadonlyArray" : "Array", List.of(array.element()));
        } else if (core instanceof TupleShape tuple) {
            return ofTuple(tuple);
        } else if (core instanceof BuiltIn builtIn) {
            return declared(
                    builtIn.name(),
                    ((TupleShape) builtIn.arguments())
                            .elements().stream().map(Element::type).toList());
        } else if (core instanceof FunctionShape || core == Primitive.OBJECT) {
            ObjectShape object = new ObjectShape(Span.NONE, List.of(core));
            object.signatures.addAll(FunctionShape.signaturesOf(core));
            object.isInterface = true;
            return object;
        }
        Primitive primitive = Assignability.widened(core);
        return primitive == null
                ? null
                : switch (primitive) {
                    case STRING -> declared("String", List.of());
                    case NUMBER -> declared("Number", List.of());
                    case BOOLEAN -> declared("Boolean", List.of());
                    case BIGINT -> declared("BigInt", List.of());
                    case SYMBOL -> declared("Symbol", List.of());
                    default -> null;
                };
    }

    private ObjectShape ofTuple(TupleShape tuple) {
        ObjectShape array = declared(
                tuple.readonly() ? "ReadonlyArray" : "Array", List.of(evaluator.tuples.itemType(tuple.elements())));
        ObjectShape object = new ObjectShape(Span.NONE, List.of(tuple));
        object.isInterface = true;
        Set<Modifier> modifiers = Modifier.READONLY.setIn(Set.of(), tuple.readonly());
        int fixed = tuple.fixedCount();
        evaluator.budget.spend(fixed + array.fields.size());
        for (int i = 0; i < fixed; i++) {
            Element place = tuple.elements().get(i);
            object.put(Field.of(Integer.toString(i), place.optional(), modifiers, Lazy.known(place.type()), Span.NONE));
        }
        object.fields.putAll(array.fields);
        object.indexes.addAll(array.indexes);
        object.put(Field.of("length", false, modifiers, Lazy.known(evaluator.tuples.length(tuple)), Span.NONE));
        return object;
    }

    /** A member that an object has because all functions or all objects do. */
    @Nullable
    Field inherited(ObjectShape owner, String name) {
        Field field = owner.signatures.isEmpty()
                ? null
                : declared("Function", List.of()).fields.get(name);
        return field != null ? field : declared("Object", List.of()).fields.get(name);
    }

    private ObjectShape declared(String name, List<TsShape> arguments) {
        return (ObjectShape) Objects.requireNonNull(evaluator.unions.core(evaluator.builtIn("$" + name, arguments)));
    }
}
