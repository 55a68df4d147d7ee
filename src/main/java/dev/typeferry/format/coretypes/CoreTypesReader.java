package dev.typeferry.format.coretypes;

import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.model.Definition;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Integrity;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a core-types document, as the npm package or Typeferry writes it. */
final class CoreTypesReader {
    private CoreTypesReader() {}

    static Graph read(Input input, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        JsonValue marker = root instanceof JsonObject object ? object.get(CoreTypesFormat.MARKER) : null;
        Fields document = new Fields(root, marker != null, job);
        if (!document.get("version").equals(JsonNumber.of(1))) {
            throw document.invalid(document.get("version").span(), "Only version 1 of core-types can be read.");
        }
        if (marker != null && !marker.equals(JsonNumber.of(CoreTypesFormat.EXTRA_KEYS_VERSION))) {
            throw document.invalid(
                    marker.span(),
                    "This document was written by a later Typeferry, and this one cannot read all of it.");
        }
        NodeReader nodes = new NodeReader(job);
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (JsonValue type : document.items("types")) {
            Definition definition = definition(document.child(type), nodes);
            if (definitions.put(definition.name(), definition) != null) {
                job.report(
                        Code.DUPLICATE_KEY,
                        definition.span(),
                        "Two types are named " + definition.name() + "; the last one counts.");
            }
        }
        List<DirectiveDefinition> directives = document.extraObjects("directives").stream()
                .map(directive -> directive(directive, nodes))
                .toList();
        Graph graph = Integrity.restore(
                new Graph(List.copyOf(definitions.values()), document.extraString("root"), directives)
                        .withSchemaDirectives(AnnotationCodec.directives(document, "schemaDirectives")),
                reference -> MissingReferences.standIn(reference, options, job),
                job);
        return marker != null ? graph : withClosedObjectsMerged(graph, job);
    }

    private static Definition definition(Fields node, NodeReader nodes) {
        String name = node.string("name");
        String role = Objects.toString(node.extraString("role"), "none");
        Definition.Role known = Arrays.stream(Definition.Role.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(role))
                .findFirst()
                .orElseThrow(() -> node.invalid(node.get("role").span(), "There is no role '" + role + "'."));
        List<String> bases = node.extraStrings("bases");
        JsonValue stored = node.extra("hierarchy");
        Hierarchy hierarchy = stored == null ? null : hierarchy(node.child(stored));
        return new Definition(name, nodes.read(node), known, bases, node.span(), hierarchy);
    }

    private static Hierarchy hierarchy(Fields hierarchy) {
        List<Hierarchy.Subtype> subtypes = hierarchy.extraObjects("subtypes").stream()
                .map(subtype -> new Hierarchy.Subtype(subtype.string("name"), subtype.strings("tags")))
                .toList();
        return new Hierarchy(hierarchy.string("property"), subtypes, hierarchy.optionalString("fallback"));
    }

    private static DirectiveDefinition directive(Fields directive, NodeReader nodes) {
        return new DirectiveDefinition(
                directive.string("name"),
                nodes.properties(directive, "arguments"),
                directive.strings("locations"),
                directive.flag("repeatable"),
                AnnotationCodec.read(directive, false));
    }

    /** The npm package writes TypeScript's {@code A & B} as an "and" of closed objects, meaning the members of both. */
    private static Graph withClosedObjectsMerged(Graph graph, Job job) {
        Merger merger = new Merger(graph, job);
        return graph.mapTypes(type -> Types.rewrite(
                type,
                node -> node instanceof Intersection all
                                && all.members().stream().anyMatch(member -> isClosed(graph.resolve(member), graph))
                        ? merger.flatten(all)
                        : node));
    }

    private static boolean isClosed(Type type, Graph graph) {
        return type instanceof Intersection
                || (type instanceof Union union ? union.members().stream().map(graph::resolve) : Stream.of(type))
                        .anyMatch(member -> member instanceof ObjectType object && object.isClosed());
    }
}
