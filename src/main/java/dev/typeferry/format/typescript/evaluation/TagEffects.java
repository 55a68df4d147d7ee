package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.typescript.jsdoc.TypeTags;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unions;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies the tags that change a type: {@code @TJS-type}, {@code @additionalProperties} and {@code @nullable}. */
final class TagEffects {
    private TagEffects() {}

    static TsShape apply(TsShape declared, Doc doc, Evaluator evaluator) {
        TypeTags tags = doc.typeTags();
        TsShape type = declared;
        for (TypeTags.Replacement replacement : tags.replacements()) {
            evaluator.job.checkDepth(replacement.path().size(), evaluator.budget.place());
            type = replaced(type, replacement.path(), replacement.kinds(), evaluator);
        }
        if (tags.open() != null) {
            type = new Serialized(
                    type, evaluator.unions.map(type, member -> withOpenness(member, Boolean.TRUE.equals(tags.open()))));
        }
        return tags.nullable() ? evaluator.unions.of(List.of(type, Primitive.NULL)) : type;
    }

    private static TsShape replaced(TsShape type, List<JsonKind> path, List<JsonKind> kinds, Evaluator evaluator) {
        if (path.isEmpty()) {
            return ofKinds(type, kinds, evaluator.unions);
        }
        UnaryOperator<TsShape> change = inner -> replaced(inner, path.subList(1, path.size()), kinds, evaluator);
        return evaluator.unions.map(type, member -> {
            TsShape data =
                    member.core() instanceof BuiltIn builtIn ? evaluator.unions.core(builtIn.json()) : member.core();
            TsShape changed = path.get(0) == JsonKind.ARRAY ? withItems(data, change) : withValues(data, change);
            return changed == null
                    ? member.written()
                    : new Serialized(member.written(), Constrained.of(changed, member.tags()));
        });
    }

    /** Null if it is no list, or if nothing changes. */
    private static @Nullable TsShape withItems(@Nullable TsShape data, UnaryOperator<TsShape> change) {
        TupleShape list = Tuples.view(data);
        if (list == null) {
            return null;
        }
        List<Element> items = Lists.map(list.elements(), item -> {
            TsShape type = change.apply(item.type());
            return Identity.same(type, item.type()) ? item : item.withType(type);
        });
        return Identity.same(items, list.elements()) ? null : Tuples.of(items, list.readonly());
    }

    private static @Nullable TsShape withValues(@Nullable TsShape data, UnaryOperator<TsShape> change) {
        if (!(data instanceof ObjectShape object)) {
            return null;
        }
        ObjectShape changed = object.copy(object.span, List.of(object));
        changed.indexes.replaceAll(index -> new Index(
                index.key(),
                index.keyTags(),
                index.readonly(),
                Lazy.known(change.apply(index.type().get())),
                index.doc(),
                index.span()));
        return changed;
    }

    /** A type that is of one of the kinds already stays as it is, and null and undefined stay in any case. */
    private static TsShape ofKinds(TsShape type, List<JsonKind> kinds, Unions unions) {
        TsShape all = unions.of(kinds.stream().map(TagEffects::allOf).toList());
        TsShape result = unions.map(type, member -> {
            KindSet own = unions.traits(member.core()).kinds();
            return member.isNullish() || (!own.isEmpty() && kinds.containsAll(own.toList()))
                    ? member.written()
                    : new Serialized(member.written(), all);
        });
        List<TsShape> missing = kinds.stream()
                .filter(kind ->
                        kinds.size() > 1 && !unions.traits(result).kinds().contains(kind))
                .map(TagEffects::allOf)
                .toList();
        return missing.isEmpty() ? result : unions.of(Lists.concat(List.of(result), missing));
    }

    private static TsShape allOf(JsonKind kind) {
        return switch (kind) {
            case NULL -> Primitive.NULL;
            case BOOLEAN -> Primitive.BOOLEAN;
            case NUMBER -> Primitive.NUMBER;
            case STRING -> Primitive.STRING;
            case ARRAY -> new ArrayShape(Primitive.UNKNOWN, false);
            case OBJECT -> withOpenness(Alternative.of(new ObjectShape(Span.NONE, List.of())), true);
        };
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
