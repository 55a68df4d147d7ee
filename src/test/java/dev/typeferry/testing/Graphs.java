package dev.typeferry.testing;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.Inclusion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;

/** Short ways to make and inspect graphs in tests. */
public final class Graphs {
    private Graphs() {}

    /** The unsimplified graph of JSON Schemas by name, in YAML, where {@code @A} is a reference to A. */
    public static Graph of(String definitions) {
        Source source = Source.of("test.yaml", "$defs: {" + expand(definitions) + "}");
        Document document = new Document(source, Formats.named("jsc"), RelatedFiles.NONE);
        return Converter.read(document, Options.DEFAULTS.with(CommonOptions.SIMPLIFY, false), job())
                .graph();
    }

    public static Job job() {
        return new Job(Limits.DEFAULT);
    }

    public static Reference ref(String name) {
        return new Reference(name, Meta.NONE);
    }

    /** A type of a graph as JSON Schema, to compare with {@link #schema}. */
    public static JsonValue show(Type type, Graph graph) {
        Graph with = Graph.of(Lists.concat(graph.definitions(), List.of(new Definition("Shown", type, Span.NONE))));
        Options options = Formats.options((JsonObject) Conversions.tree("{ jscDraft: '2020-12' }"));
        String text = Formats.named("jsc").writer().write(with, options, job()).text();
        return ((JsonObject) Conversions.tree(text)).object("$defs").get("Shown");
    }

    public static JsonValue show(String name, Graph graph) {
        return show(graph.get(name).type(), graph);
    }

    public static JsonValue schema(String yaml) {
        return Conversions.tree(expand(yaml));
    }

    public static List<String> messages(Job job) {
        return job.diagnostics().stream().map(Diagnostic::message).toList();
    }

    private static String expand(String yaml) {
        return yaml.replaceAll("@(\\w+)", "{ \\$ref: '#/\\$defs/$1' }");
    }

    /** Looks for a value that a type accepts in the first graph, and refuses in the second. */
    public static Answer onlyInFirst(Graph first, Graph second, String name) {
        return Stacks.call(Inclusion.STACK_BYTES, () -> {
            Inclusion inclusion = new Inclusion(
                    new Inclusion.Subject(first, List.of(name), any -> false),
                    new Inclusion.Subject(second, List.of(name), any -> false),
                    new Job(Limits.DEFAULT));
            return inclusion.find(inclusion
                    .sets()
                    .minus(
                            inclusion.first().of(first.get(name).type()),
                            inclusion.second().of(second.get(name).type())));
        });
    }
}
