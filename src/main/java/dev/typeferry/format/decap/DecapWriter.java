package dev.typeferry.format.decap;

import dev.typeferry.format.Output;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Approximation;
import dev.typeferry.text.Job;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a whole config.yml: it chooses the types to edit, builds a form for each, and puts them in collections. */
final class DecapWriter {
    private DecapWriter() {}

    static Output write(Graph source, Options options, Job job) {
        Configuration configuration =
                Configuration.from(options.find(DecapFormat.BASE_CONFIG).orElse(""), job);
        Graph graph = Approximation.of(source, "Decap", job);
        EntryTypes entryTypes = EntryTypes.choose(graph, options);
        FormBuilder builder = new FormBuilder(graph, entryTypes.count(), job);

        List<Configuration.Placement> placements = new ArrayList<>();
        for (Definition definition : entryTypes.folders()) {
            placements.add(configuration.addFolder(Identifiers.ensure(builder.build(definition), job)));
        }
        for (Definition definition : entryTypes.settings()) {
            placements.add(configuration.addSettings(builder.build(definition).orTitled(job)));
        }
        String text = YamlPrinter.document(configuration.toJson());

        List<Form> forms =
                placements.stream().map(Configuration.Placement::form).toList();
        return new Output(
                text,
                nameOfRoot(graph, placements),
                Coverage.reportOmitted(graph, forms, job),
                options.get(CommonOptions.SOURCE_MAP) ? FormMarks.find(text, placements, job) : List.of());
    }

    private static @Nullable String nameOfRoot(Graph graph, List<Configuration.Placement> placements) {
        return placements.stream()
                .filter(placement -> placement.form().definition().name().equals(graph.root()))
                .map(Configuration.Placement::name)
                .findFirst()
                .orElse(null);
    }
}
