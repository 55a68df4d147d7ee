package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Cased;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives shapes that are built alike the same id, in time linear in their size however much they share. */
public final class ShapeIds {
    /** Stands for all shapes that are built alike. */
    public static final class Id {
        /** How deeply the shape nests, counting type arguments. */
        public final int depth;

        /** Whether a placeholder is among what it was built from. */
        public final boolean isPattern;

        /** Whether it was built from an unknown type that need not equal itself. */
        public final boolean isIndefinite;

        private Id(int depth, boolean isPattern, boolean isIndefinite) {
            this.isIndefinite = isIndefinite;
            this.depth = depth;
            this.isPattern = isPattern;
        }
    }

    private record Structure(Object label, List<Id> parts) {}

    private final IdentityHashMap<TsShape, Id> known = new IdentityHashMap<>();
    private final Map<Object, Id> byStructure = new HashMap<>();
    private final StepBudget budget;

    public ShapeIds(StepBudget budget) {
        this.budget = budget;
    }

    public boolean same(TsShape a, TsShape b) {
        return Identity.same(a, b) || of(a).equals(of(b));
    }

    public List<Id> of(List<TsShape> shapes) {
        List<Id> ids = new ArrayList<>(shapes.size());
        for (TsShape shape : shapes) {
            ids.add(of(shape));
        }
        return ids;
    }

    public Id of(TsShape shape) {
        if (shape instanceof Literal || shape instanceof Placeholder || shape instanceof UniqueSymbol) {
            return byStructure.computeIfAbsent(shape, unused -> new Id(0, shape instanceof Placeholder, false));
        } else if (shape instanceof Unresolved unknown && unknown.bound() == null) {
            return byStructure.computeIfAbsent(shape, unused -> new Id(0, false, !unknown.definite()));
        }
        Id id = known.get(shape);
        if (id == null) {
            budget.enter();
            List<Id> parts = of(partsOf(shape));
            budget.leave();
            Object label = labelOf(shape);
            id = label == null
                    ? around(parts)
                    : byStructure.computeIfAbsent(new Structure(label, parts), unused -> around(parts));
            known.put(shape, id);
        }
        return id;
    }

    private static Id around(List<Id> parts) {
        int depth = 0;
        boolean isPattern = false;
        boolean isIndefinite = false;
        for (Id part : parts) {
            depth = Math.max(depth, part.depth + 1);
            isPattern |= part.isPattern;
            isIndefinite |= part.isIndefinite;
        }
        return new Id(depth, isPattern, isIndefinite);
    }

    private static List<TsShape> partsOf(TsShape shape) {
        if (shape instanceof Named named) {
            return named.arguments;
        } else if (shape instanceof ObjectShape object) {
            return object.origin;
        } else if (shape instanceof FunctionShape function) {
            return function.origin();
        } else if (shape instanceof UnionShape union) {
            return union.members();
        } else if (shape instanceof IntersectionShape intersection) {
            return intersection.parts;
        } else if (shape instanceof ArrayShape array) {
            return List.of(array.element());
        } else if (shape instanceof TupleShape tuple) {
            return tuple.elements().stream().map(Element::type).toList();
        } else if (shape instanceof TemplateShape template) {
            return template.holes();
        } else if (shape instanceof BuiltIn builtIn) {
            return List.of(builtIn.arguments());
        } else if (shape instanceof Constrained constrained) {
            return List.of(constrained.type());
        } else if (shape instanceof Branded branded) {
            return Stream.<TsShape>concat(Stream.of(branded.type()), branded.brands().stream())
                    .toList();
        } else if (shape instanceof Serialized serialized) {
            return List.of(serialized.type(), serialized.json());
        } else if (shape instanceof Cased cased) {
            return List.of(cased.strings());
        } else if (shape instanceof Unresolved unknown && unknown.bound() != null) {
            return Lists.concat(unknown.bound().origin(), List.of(unknown.derived()));
        }
        return shape instanceof Described described ? List.of(described.type()) : List.of();
    }

    /** What tells a shape from others with the same parts; null for one that is like no other object. */
    private static @Nullable Object labelOf(TsShape shape) {
        if (shape instanceof UnionShape || shape instanceof Branded || shape instanceof Serialized) {
            return shape.getClass();
        } else if (shape instanceof Cased cased) {
            return cased.casing();
        } else if (shape instanceof ArrayShape array) {
            return array.readonly();
        } else if (shape instanceof TupleShape tuple) {
            return List.of(
                    tuple.readonly(),
                    tuple.elements().stream()
                            .map(element -> element.withType(Primitive.ANY))
                            .toList());
        } else if (shape instanceof TemplateShape template) {
            return template.texts();
        } else if (shape instanceof BuiltIn builtIn) {
            return builtIn.name();
        } else if (shape instanceof Constrained constrained) {
            return constrained.tags();
        }
        return shape instanceof Described described ? described.annotations() : null;
    }
}
