package dev.typeferry.format.coretypes;

import dev.typeferry.format.Output;
import dev.typeferry.format.TreeMarks;
import dev.typeferry.model.Definition;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a core-types document that holds the whole graph. */
final class CoreTypesWriter {
    private CoreTypesWriter() {}

    static Output write(Graph graph, Options options, Job job) {
        NodeWriter nodes = new NodeWriter(job);
        JsonObject document = JsonObject.builder()
                .put("version", 1)
                .put(CoreTypesFormat.MARKER, CoreTypesFormat.EXTRA_KEYS_VERSION)
                .put("root", graph.root())
                .put(
                        "types",
                        JsonArray.of(graph.definitions().stream()
                                .map(definition -> definition(definition, nodes, job))
                                .toList()))
                .put(
                        "directives",
                        graph.directives().isEmpty()
                                ? null
                                : JsonArray.of(graph.directives().stream()
                                        .map(directive -> directive(directive, nodes))
                                        .toList()))
                .put("schemaDirectives", AnnotationCodec.write(graph.schemaDirectives()))
                .build();
        String text = JsonPrinter.document(document, job);
        return new Output(
                text,
                graph.root(),
                Set.of(),
                options.get(CommonOptions.SOURCE_MAP) ? marks(graph, text, job) : List.of());
    }

    private static JsonObject definition(Definition definition, NodeWriter nodes, Job job) {
        JsonObject node = JsonObject.builder()
                .put("name", definition.name())
                .putAll(nodes.write(definition.type()))
                .put(
                        "role",
                        definition.role() == Definition.Role.NONE
                                ? null
                                : Words.kebabCase(definition.role().name()))
                .put("bases", definition.bases().isEmpty() ? null : JsonArray.ofStrings(definition.bases()))
                .put("hierarchy", hierarchy(definition.hierarchy()))
                .build();
        // This format nests deeper than most, and a document that could not be opened again must not be written.
        job.checkDepth(2 + height(node), definition.span());
        return node;
    }

    private static @Nullable JsonObject hierarchy(@Nullable Hierarchy hierarchy) {
        if (hierarchy == null) {
            return null;
        }
        List<JsonValue> subtypes = new ArrayList<>();
        for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
            subtypes.add(JsonObject.builder()
                    .put("name", subtype.name())
                    .put("tags", JsonArray.ofStrings(subtype.tags()))
                    .build());
        }
        return JsonObject.builder()
                .put("property", hierarchy.property())
                .put("subtypes", JsonArray.of(subtypes))
                .put("fallback", hierarchy.fallback())
                .build();
    }

    private static int height(JsonValue value) {
        int below = 0;
        if (value instanceof JsonObject object) {
            for (JsonMember member : object.members()) {
                below = Math.max(below, height(member.value()));
            }
        } else if (value instanceof JsonArray array) {
            for (JsonValue item : array.items()) {
                below = Math.max(below, height(item));
            }
        }
        return below + 1;
    }

    private static JsonObject directive(DirectiveDefinition directive, NodeWriter nodes) {
        JsonObject.Builder json = JsonObject.builder()
                .put("name", directive.name())
                .put("arguments", nodes.properties(directive.arguments()))
                .put("locations", JsonArray.ofStrings(directive.locations()))
                .put("repeatable", directive.repeatable());
        return AnnotationCodec.write(directive.meta().annotations(), false, json)
                .build();
    }

    private static List<Output.Mark> marks(Graph graph, String text, Job job) {
        TreeMarks marks = new TreeMarks(text, job);
        for (int i = 0; i < graph.definitions().size(); i++) {
            Definition definition = graph.definitions().get(i);
            List<String> path = List.of("types", Integer.toString(i));
            marks.mark(definition.name(), null, definition.span(), path);
            for (Property property : Types.ownProperties(definition.type())) {
                marks.mark(
                        definition.name(),
                        property.name(),
                        property.span(),
                        Lists.concat(path, List.of("properties", property.name())));
            }
        }
        return marks.toList();
    }
}
