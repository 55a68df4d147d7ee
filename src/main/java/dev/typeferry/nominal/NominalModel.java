package dev.typeferry.nominal;

import dev.typeferry.model.Graph;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.ConditionalMembers;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.pass.UnevaluatedLowering;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a class-based language declares it: every struct, enum and union has a legal name of its own.
 *
 * @param declarations in the order of the source, each followed by the types that were written inside it
 * @param root the name of the graph's root, if it has one
 */
public record NominalModel(
        List<TypeDeclaration> declarations, @Nullable String root) {
    /**
     * The options.
     *
     * @param openObjects whether every open struct gets a map for further members, even where the source is silent
     * @param bothWays whether the types are for requests and responses alike
     * @param tolerant whether every struct keeps unknown members, and every tagged union has a struct for unknown tags
     */
    public record Settings(boolean openObjects, boolean bothWays, boolean tolerant) {}

    /** Lowers any graph, and reports what that loses. */
    public static NominalModel of(Graph source, Target target, Settings settings, Job job) {
        return of(source, target, settings, parts -> {}, job);
    }

    /** The same, calling {@code operations} after the definitions to lower what it needs of the graph's operations. */
    public static NominalModel of(
            Graph source, Target target, Settings settings, Consumer<OperationParts> operations, Job job) {
        Graph concrete = Implementations.inPlaceOfInterfaces(source);
        if (target.isStructural()) {
            Graph testable = UnevaluatedLowering.apply(Untestable.drop(concrete, target, job), target.title(), job);
            Graph graph = Subtypes.besideBases(testable);
            ShapeSource shapes = new StructuralShapes(graph, target, job);
            return new DeclarationLowering(graph, shapes, target, settings, job).lower(operations);
        }
        Graph scalars = CustomScalars.asAnyValue(concrete);
        // Without a map for other members, a struct would drop those that only a condition declares.
        Graph graph = Approximation.of(
                settings.openObjects() ? scalars : ConditionalMembers.apply(scalars, job), target.title(), job);
        Shapes shapes = new Shapes(graph, source, target, settings, job);
        return new DeclarationLowering(graph, shapes, target, settings, job).lower(operations);
    }
}
