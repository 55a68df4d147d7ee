package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.jsdoc.TypeTags;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import java.util.Set;

/** Applies the tags that change a type: {@code @TJS-type}, {@code @additionalProperties} and {@code @nullable}. */
final class TagEffects {
    private TagEffects() {}

    static TsShape apply(TsShape declared, Doc doc, Evaluator evaluator) {
        TypeTags tags = doc.typeTags();
        TsShape type = tags.kind() == null ? declared : ofKind(declared, tags.kind(), evaluator.unions);
        if (tags.open() != null) {
            type = new Serialized(
                    type, evaluator.unions.map(type, member -> withOpenness(member, Boolean.TRUE.equals(tags.open()))));
        }
        return tags.nullable() ? evaluator.unions.of(List.of(type, Primitive.NULL)) : type;
    }

    /** A type that is of the kind already stays as it is, and null and undefined stay in any case. */
    private static TsShape ofKind(TsShape type, JsonKind kind, Unions unions) {
        TsShape all = switch (kind) {
            case NULL -> Primitive.NULL;
            case BOOLEAN -> Primitive.BOOLEAN;
            case NUMBER -> Primitive.NUMBER;
            case STRING -> Primitive.STRING;
            case ARRAY -> new ArrayShape(Primitive.UNKNOWN, false);
            case OBJECT -> withOpenness(Alternative.of(new ObjectShape(Span.NONE, List.of())), true);
        };
        return unions.map(
                type,
                member -> member.isNullish()
                                || unions.traits(member.core()).kinds().equals(Set.of(kind))
                        ? member.written()
                        : new Serialized(member.written(), all));
    }

    private static TsShape withOpenness(Alternative member, boolean open) {
        if (!(member.core() instanceof ObjectShape object) || (open && object.index(Primitive.STRING) != null)) {
            return member.written();
        }
        ObjectShape changed = object.copy(object.span, List.of(object));
        if (object.index(Primitive.STRING) == null) {
            changed.indexes.add(Index.ofStrings(open ? Primitive.UNKNOWN : Primitive.NEVER, object.span));
        }
        return Constrained.of(changed, member.tags());
    }
}
