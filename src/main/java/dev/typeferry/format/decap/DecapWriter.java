package dev.typeferry.format.decap;

import dev.typeferry.format.Output;
import dev.typeferry.format.decap.config.Configuration;
import dev.typeferry.format.decap.config.FormMarks;
import dev.typeferry.format.decap.form.Form;
import dev.typeferry.format.decap.form.FormBuilder;
import dev.typeferry.format.decap.form.IdentifierField;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.ConditionalMembers;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.text.Job;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a whole config.yml: it chooses the types to edit, builds a form for each, and puts them in collections. */
final class DecapWriter {
    /** The options that the writer follows: which types become folder collections, and which files of settings. */
    record Settings(
            String baseConfig, List<String> folders, List<String> files, boolean descriptiveNames, boolean sourceMap) {}

    private DecapWriter() {}

    static Output write(Graph source, Settings settings, Job job) {
        Configuration configuration = Configuration.from(settings.baseConfig(), job);
        Graph graph = Approximation.of(ConditionalMembers.apply(CustomScalars.asAnyValue(source), job), "Decap", job);
        EntryTypes entryTypes = EntryTypes.choose(graph, settings.folders(), settings.files());
        FormBuilder builder = new FormBuilder(graph, entryTypes.count(), job);

        List<Configuration.Placement> placements = new ArrayList<>();
        for (Definition definition : entryTypes.folders()) {
            placements.add(configuration.addFolder(
                    IdentifierField.ensure(builder.build(definition), job), settings.descriptiveNames()));
        }
        for (Definition definition : entryTypes.settings()) {
            placements.add(configuration.addSettings(builder.build(definition).orTitled(job)));
        }
        String text = YamlPrinter.document(configuration.toJson(), job);

        List<Form> forms =
                placements.stream().map(Configuration.Placement::form).toList();
        return new Output(
                text,
                nameOfRoot(graph, placements),
                Coverage.reportOmitted(graph, forms, job),
                settings.sourceMap() ? FormMarks.find(text, placements, job) : List.of());
    }

    private static @Nullable String nameOfRoot(Graph graph, List<Configuration.Placement> placements) {
        return placements.stream()
                .filter(placement -> placement.form().definition().name().equals(graph.root()))
                .map(Configuration.Placement::name)
                .findFirst()
                .orElse(null);
    }
}
