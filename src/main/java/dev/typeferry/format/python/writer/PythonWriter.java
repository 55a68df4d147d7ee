package dev.typeferry.format.python.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.DeclaredTypes;
import dev.typeferry.nominal.NominalModel;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a module of Pydantic 2 models, or a package with a module for each source file. */
public final class PythonWriter {
    /**
     * The options.
     *
     * @param formatTypes whether dates and UUIDs have types of their own
     * @param assumesTypes whether a schema without a type has the one that its keywords are for
     */
    public record Settings(
            boolean formatTypes,
            boolean assumesTypes,
            @Nullable SplitLayout split,
            boolean sourceMap) {}

    private PythonWriter() {}

    public static Output write(Graph graph, Settings settings, Job job) {
        PythonPatterns patterns = new PythonPatterns();
        PythonTarget target = new PythonTarget(new PythonNames(), patterns, settings, job);
        NominalModel model = NominalModel.of(graph, target, new NominalModel.Settings(true, false, false), job);

        DeclaredTypes types = new DeclaredTypes(model, job);
        TypeHints hints = new TypeHints(types, new ScalarHints(patterns, settings.formatTypes()), job);
        Statements statements = new Statements(types, hints, settings.formatTypes());
        List<Statement> all = model.declarations().stream().map(statements::of).toList();

        PythonFiles files = new PythonFiles(settings.sourceMap(), job);
        if (settings.split() != null) {
            return Output.split(files.asPackage(all, settings.split()), model.root(), Set.of());
        }
        Output.File module = files.asOne(all);
        return new Output(module.text(), model.root(), Set.of(), module.marks());
    }
}
