package dev.typeferry.format.python.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.NominalModel;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.text.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    public static Output write(Graph source, Settings settings, Job job) {
        PythonPatterns patterns = new PythonPatterns();
        Graph graph = new Unenforceable(source, patterns, job).dropped();
        PythonTarget target = new PythonTarget(new PythonNames(), settings, job);
        NominalModel model = NominalModel.of(graph, target, new NominalModel.Settings(true, false, false), job);

        Map<String, TypeDeclaration> byName = new HashMap<>();
        model.declarations().forEach(declaration -> byName.put(declaration.name(), declaration));
        TypeHints hints = new TypeHints(byName, new ScalarHints(patterns, settings.formatTypes()), job);
        Statements statements = new Statements(byName, hints, settings.formatTypes());
        List<Statement> all = model.declarations().stream().map(statements::of).toList();

        PythonFiles files = new PythonFiles(settings.sourceMap(), job);
        if (settings.split() != null) {
            return Output.split(files.asPackage(all, settings.split()), model.root(), Set.of());
        }
        Output.File module = files.asOne(all);
        return new Output(module.text(), model.root(), Set.of(), module.marks());
    }
}
