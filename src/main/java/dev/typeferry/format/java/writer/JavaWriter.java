package dev.typeferry.format.java.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.Declaration;
import dev.typeferry.format.java.writer.printing.JavaFiles;
import dev.typeferry.format.java.writer.shape.Shapes;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.ConditionalMembers;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes Java 17 records, enums and sealed interfaces for Jackson and Bean Validation. */
public final class JavaWriter {
    static final String TARGET = "Java";

    /** The outer class lists each nested one, at three of the 65,535 entries of its constant pool. */
    private static final int MOST_NESTED_CLASSES = 21_000;

    /**
     * The options.
     *
     * @param outerClass the class to nest the types in. Without one, each has a file of its own
     * @param bothWays whether the types are for requests and responses alike
     */
    public record Settings(
            String packageName,
            @Nullable String outerClass,
            boolean openObjects,
            boolean bothWays,
            boolean sourceMap) {}

    private JavaWriter() {}

    public static Output write(Graph source, Settings settings, Job job) {
        Graph scalars = CustomScalars.asAnyValue(source);
        // Without a map for other members, a record would drop those that only a condition declares.
        Graph graph = Approximation.of(
                settings.openObjects() ? scalars : ConditionalMembers.apply(scalars, job), TARGET, job);
        String outerClass = settings.outerClass();
        TypeNames names = new TypeNames(graph, outerClass, job);
        Shapes shapes =
                new Shapes(graph, settings.openObjects(), name -> CustomScalars.isAnyButNull(source.get(name)), job);
        List<Declaration> declarations = new JavaLowering(graph, shapes, names, settings, job).lower();
        JavaFiles files = new JavaFiles(declarations, settings.packageName(), settings.sourceMap(), job);
        String root = graph.root() == null ? null : names.of(graph.root());
        if (outerClass == null) {
            return Output.split(files.onePerType(), root, Set.of());
        }
        refuseIfTooMany(declarations, job);
        Output.File file = files.nestedIn(outerClass);
        return new Output(file.text(), root, Set.of(), file.marks());
    }

    private static void refuseIfTooMany(List<Declaration> declarations, Job job) {
        int classes = declarations.stream()
                .mapToInt(declaration -> declaration.body() instanceof Declaration.ByKind union
                        ? 1 + union.values().size()
                        : 1)
                .sum();
        if (classes > MOST_NESTED_CLASSES) {
            throw job.refusal(
                    Code.LIMIT_EXCEEDED,
                    Span.NONE,
                    "These are " + classes + " types, and one Java class can hold only " + MOST_NESTED_CLASSES + ".",
                    "Set 'split' for a file per type, or choose types with 'include'.");
        }
    }
}
