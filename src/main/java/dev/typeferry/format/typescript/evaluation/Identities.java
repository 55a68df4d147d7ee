package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.evaluation.Shape.ArrayShape;
import dev.typeferry.format.typescript.evaluation.Shape.BuiltIn;
import dev.typeferry.format.typescript.evaluation.Shape.Constrained;
import dev.typeferry.format.typescript.evaluation.Shape.Described;
import dev.typeferry.format.typescript.evaluation.Shape.Element;
import dev.typeferry.format.typescript.evaluation.Shape.FunctionShape;
import dev.typeferry.format.typescript.evaluation.Shape.Literal;
import dev.typeferry.format.typescript.evaluation.Shape.Opaque;
import dev.typeferry.format.typescript.evaluation.Shape.Placeholder;
import dev.typeferry.format.typescript.evaluation.Shape.Primitive;
import dev.typeferry.format.typescript.evaluation.Shape.TemplateShape;
import dev.typeferry.format.typescript.evaluation.Shape.TupleShape;
import dev.typeferry.format.typescript.evaluation.Shape.UnionShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives shapes that are built alike the same identity, in time linear in their size however much they share. */
final class Identities {
    /** Stands for all shapes that are built alike. */
    static final class Identity {
        /** How deeply the shape nests, counting type arguments. */
        final int depth;

        /** Whether a placeholder is among what it was built from. */
        final boolean isPattern;

        private Identity(int depth, boolean isPattern) {
            this.depth = depth;
            this.isPattern = isPattern;
        }
    }

    private record Structure(Object label, List<Identity> parts) {}

    private final IdentityHashMap<Shape, Identity> known = new IdentityHashMap<>();
    private final Map<Object, Identity> byStructure = new HashMap<>();
    private final Budget budget;

    Identities(Budget budget) {
        this.budget = budget;
    }

    boolean same(Shape a, Shape b) {
        return dev.typeferry.text.Identity.same(a, b) || of(a).equals(of(b));
    }

    List<Identity> of(List<Shape> shapes) {
        List<Identity> identities = new ArrayList<>(shapes.size());
        for (Shape shape : shapes) {
            identities.add(of(shape));
        }
        return identities;
    }

    Identity of(Shape shape) {
        if (shape instanceof Literal || shape instanceof Placeholder || shape instanceof Opaque) {
            return byStructure.computeIfAbsent(shape, unused -> new Identity(0, shape instanceof Placeholder));
        }
        Identity identity = known.get(shape);
        if (identity == null) {
            budget.enter();
            List<Identity> parts = of(partsOf(shape));
            budget.leave();
            Object label = labelOf(shape);
            identity = label == null
                    ? around(parts)
                    : byStructure.computeIfAbsent(new Structure(label, parts), unused -> around(parts));
            known.put(shape, identity);
        }
        return identity;
    }

    private static Identity around(List<Identity> parts) {
        int depth = 0;
        boolean isPattern = false;
        for (Identity part : parts) {
            depth = Math.max(depth, part.depth + 1);
            isPattern |= part.isPattern;
        }
        return new Identity(depth, isPattern);
    }

    private static List<Shape> partsOf(Shape shape) {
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
        }
        return shape instanceof Described described ? List.of(described.type()) : List.of();
    }

    /** What tells a shape from others with the same parts; null for one that is like no other object. */
    private static @Nullable Object labelOf(Shape shape) {
        if (shape instanceof UnionShape) {
            return UnionShape.class;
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
