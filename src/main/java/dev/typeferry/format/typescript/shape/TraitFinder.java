package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.tree.JsonKind;
import java.util.List;

/** Works out what sorts of values a type has in JSON. */
record TraitFinder(Unions unions, StepBudget budget) {
    ShapeTraits traits(TsShape shape) {
        if (shape instanceof Deferred deferred) {
            if (deferred.traits == null) {
                deferred.traits = budget.lazy(() -> traits(deferred.body.get()));
            }
            return deferred.traits.get();
        } else if (shape instanceof Primitive primitive) {
            return traits(primitive);
        } else if (shape instanceof Literal literal) {
            return ShapeTraits.of(literal.value().kind());
        } else if (shape instanceof ObjectShape object) {
            TsShape serialized = object.serialized();
            if (serialized != null) {
                return traitsOfAll(List.of(serialized));
            }
            return object.signatures.isEmpty() ? ShapeTraits.of(JsonKind.OBJECT) : ShapeTraits.CODE;
        } else if (shape instanceof ArrayShape || shape instanceof TupleShape) {
            return ShapeTraits.of(JsonKind.ARRAY);
        } else if (shape instanceof UnionShape union) {
            return traitsOfAll(union.members());
        } else if (shape instanceof Constrained constrained) {
            return traitsOfAll(List.of(constrained.type()));
        } else if (shape instanceof Described described) {
            return traitsOfAll(List.of(described.type()));
        } else if (shape instanceof BuiltIn builtIn) {
            return traitsOfAll(List.of(builtIn.json()));
        } else if (shape instanceof Serialized || shape instanceof Branded) {
            return traitsOfAll(List.of(TsShape.dataOf(shape)));
        } else if (shape instanceof Unresolved unknown) {
            TsShape bound = unions.boundOf(unknown);
            return bound == null ? ShapeTraits.ANY : ShapeTraits.ANY.or(traitsOfAll(List.of(bound)));
        } else if (shape instanceof TemplateShape) {
            return ShapeTraits.of(JsonKind.STRING);
        }
        return shape instanceof FunctionShape || shape instanceof UniqueSymbol ? ShapeTraits.CODE : ShapeTraits.ANY;
    }

    private ShapeTraits traitsOfAll(List<TsShape> shapes) {
        budget.enter();
        budget.spend(1);
        ShapeTraits all = ShapeTraits.NONE;
        for (TsShape shape : shapes) {
            all = all.or(traits(shape));
        }
        budget.leave();
        return all;
    }

    private static ShapeTraits traits(Primitive primitive) {
        return switch (primitive) {
            case ANY, UNKNOWN -> ShapeTraits.ANY;
            case NEVER -> ShapeTraits.NONE;
            case UNDEFINED, VOID -> ShapeTraits.UNDEFINED;
            case SYMBOL -> ShapeTraits.CODE;
            case NULL -> ShapeTraits.of(JsonKind.NULL);
            case BOOLEAN -> ShapeTraits.of(JsonKind.BOOLEAN);
            case STRING -> ShapeTraits.of(JsonKind.STRING);
            case NUMBER, BIGINT -> ShapeTraits.of(JsonKind.NUMBER);
            case OBJECT -> ShapeTraits.of(JsonKind.OBJECT).or(ShapeTraits.of(JsonKind.ARRAY));
        };
    }
}
