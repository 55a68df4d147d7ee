package dev.typeferry.nominal;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.Shape.OrNull;
import java.util.Set;

/** Decides what the target makes of each type. */
sealed interface ShapeSource permits Shapes, StructuralShapes {
    /** The names of all definitions, each after those that it extends or chooses among. */
    Set<String> basesFirst();

    /** What is said about a type, without what is said about the types that it refers to. */
    Annotations annotationsOf(Type type);

    OrNull ofDefinition(String name);

    OrNull of(Type type);
}
