package dev.typeferry.format.java.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaStyle;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.format.java.writer.printing.JavaFiles;
import dev.typeferry.format.java.writer.spring.ApiInterface;
import dev.typeferry.format.java.writer.spring.ApiLowering;
import dev.typeferry.format.java.writer.spring.EnumLists;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.NominalModel;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes Java 17 records, enums and sealed interfaces for Jackson and Bean Validation, and interfaces for Spring. */
public final class JavaWriter {

    /** The outer class lists each nested one, at three of the 65,535 entries of its constant pool. */
    private static final int MOST_NESTED_CLASSES = 21_000;

    /**
     * The options.
     *
     * @param outerClass the class to nest the types in. Without one, each has a file of its own
     * @param access the side for which the types are
     */
    public record Settings(
            String packageName,
            @Nullable String outerClass,
            JavaStyle style,
            boolean openObjects,
            CommonOptions.Access access,
            boolean sourceMap) {}

    private JavaWriter() {}

    public static Output write(Graph graph, Settings settings, Job job) {
        JavaStyle style = settings.style();
        reportChoices(graph, settings, job);
        JavaTypes types = new JavaTypes(style, job);
        JavaIdentifiers identifiers = new JavaIdentifiers(takenNames(graph, settings));
        // With operations, each side has its own copy of a type with one-way members.
        boolean bothWays =
                settings.access() == CommonOptions.Access.ALL && !graph.api().hasPaths();
        List<ApiInterface> apis = new ArrayList<>();
        NominalModel model = NominalModel.of(
                graph,
                new JavaTarget(identifiers, types, style.memberUnions()),
                new NominalModel.Settings(settings.openObjects(), bothWays, style.tolerant()),
                parts -> apis.addAll(new ApiLowering(parts, identifiers, types, job).lower()),
                job);
        if (!style.tolerant()) {
            EnumLists.reportMisread(apis, model.declarations(), job);
        }
        JavaFiles files = new JavaFiles(
                model.declarations(), apis, types, identifiers, settings.packageName(), settings.sourceMap(), job);
        String outerClass = settings.outerClass();
        if (outerClass == null) {
            return Output.split(files.onePerType(), model.root(), Set.of());
        }
        refuseIfTooMany(files.classCount(), job);
        Output.File file = files.nestedIn(outerClass);
        return new Output(file.text(), model.root(), Set.of(), file.marks());
    }

    private static void reportChoices(Graph graph, Settings settings, Job job) {
        if (settings.style().tolerant()) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    Span.NONE,
                    "With javaTolerant, members, enum values and tags that the source does not list are accepted.");
        }
        if (!settings.style().exactNull()) {
            NullsInRequests.report(graph, settings.access() == CommonOptions.Access.REQUEST, job);
        }
    }

    /** A name is taken only under the options that need it, so that types otherwise keep theirs. */
    private static List<String> takenNames(Graph graph, Settings settings) {
        List<String> taken = new ArrayList<>(List.of(UsedNames.CLOSED));
        if (settings.outerClass() != null) {
            taken.add(settings.outerClass());
        }
        if (settings.style().memberUnions()) {
            taken.addAll(List.of(UsedNames.UNION_READER, UsedNames.MEMBER_READER));
        }
        if (graph.api().hasPaths()) {
            taken.add(UsedNames.ENUM_PARAMETER);
        }
        return taken;
    }

    private static void refuseIfTooMany(int classes, Job job) {
        if (classes > MOST_NESTED_CLASSES) {
            throw job.refusal(
                    Code.LIMIT_EXCEEDED,
                    Span.NONE,
                    "These are " + classes + " types, and one Java class can hold only " + MOST_NESTED_CLASSES + ".",
                    "Set 'split' for a file per type, or choose types with 'include'.");
        }
    }
}
