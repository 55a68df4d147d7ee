package dev.typeferry.format.java.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.printing.JavaFiles;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.NominalModel;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes Java 17 records, enums and sealed interfaces for Jackson and Bean Validation. */
public final class JavaWriter {

    /** The outer class lists each nested one, at three of the 65,535 entries of its constant pool. */
    private static final int MOST_NESTED_CLASSES = 21_000;

    /**
     * The options.
     *
     * @param outerClass the class to nest the types in. Without one, each has a file of its own
     */
    public record Settings(
            String packageName, @Nullable String outerClass, NominalModel.Settings lowering, boolean sourceMap) {}

    private JavaWriter() {}

    public static Output write(Graph graph, Settings settings, Job job) {
        String outerClass = settings.outerClass();
        JavaTypes types = new JavaTypes(job);
        NominalModel model = NominalModel.of(
                graph, new JavaTarget(new JavaIdentifiers(outerClass), types), settings.lowering(), job);
        JavaFiles files = new JavaFiles(model.declarations(), types, settings.packageName(), settings.sourceMap(), job);
        if (outerClass == null) {
            return Output.split(files.onePerType(), model.root(), Set.of());
        }
        refuseIfTooMany(model.declarations(), job);
        Output.File file = files.nestedIn(outerClass);
        return new Output(file.text(), model.root(), Set.of(), file.marks());
    }

    private static void refuseIfTooMany(List<TypeDeclaration> declarations, Job job) {
        int classes = declarations.stream()
                .mapToInt(declaration -> declaration.body() instanceof TypeDeclaration.KindUnion union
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
