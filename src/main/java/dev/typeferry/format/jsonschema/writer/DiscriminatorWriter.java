package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.analysis.Tags;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes OpenAPI's discriminators, with mappings that lead to the types of the output. */
final class DiscriminatorWriter {
    private final Graph graph;
    private final Dialect dialect;
    private final Function<String, JsonString> pointerTo;
    private final Job job;
    private final Tags tags;

    DiscriminatorWriter(Graph graph, Dialect dialect, Function<String, JsonString> pointerTo, Job job) {
        this.graph = graph;
        this.dialect = dialect;
        this.pointerTo = pointerTo;
        this.job = job;
        this.tags = new Tags(graph);
    }

    /** The schema of a base with the discriminator of its hierarchy. */
    JsonObject addTo(JsonObject schema, Hierarchy hierarchy) {
        JsonObject.Builder mapping = JsonObject.builder();
        for (Hierarchy.Subtype subtype : hierarchy.subtypes()) {
            subtype.tags().forEach(tag -> mapping.put(tag, pointerTo.apply(subtype.name())));
        }
        JsonObject discriminator = discriminator(hierarchy.property(), mapping.build(), hierarchy.fallback());

        return schema.toBuilder()
                .put(dialect.isOpenApi() ? "discriminator" : "x-discriminator", discriminator)
                .build();
    }

    /** The discriminator of a union, which maps the tags of each member that is a named type. */
    JsonObject ofUnion(Union union, String property) {
        Map<String, List<String>> tagsByMember = new LinkedHashMap<>();
        for (Type member : union.members()) {
            if (Tags.untagged(member, property) instanceof Reference reference) {
                List<JsonValue> values = tags.valuesOf(member, property);
                String stated = graph.get(reference.name()).statedTag();
                List<String> own = tagsByMember.computeIfAbsent(reference.name(), unused -> new ArrayList<>());
                (values.isEmpty() && stated != null ? List.<JsonValue>of(JsonString.of(stated)) : values)
                        .stream()
                                .filter(value -> value.kind() != JsonKind.NULL)
                                .forEach(value -> own.add(value.asText()));
            }
        }
        // A member that only inherits all the tags from a base must not take them from those that are limited to one.
        Map<String, String> owners = new HashMap<>();
        tagsByMember.entrySet().stream()
                .sorted(Comparator.comparingInt(member -> member.getValue().size()))
                .forEach(member -> member.getValue().forEach(tag -> owners.putIfAbsent(tag, member.getKey())));
        JsonObject.Builder mapping = JsonObject.builder();
        tagsByMember.forEach((name, own) -> own.stream()
                .filter(tag -> name.equals(owners.get(tag)))
                .forEach(tag -> mapping.put(tag, pointerTo.apply(name))));
        return discriminator(
                property, mapping.build(), tagsByMember.containsKey(union.fallback()) ? union.fallback() : null);
    }

    /** A discriminator that the graph only carries along, without the entries that no longer lead to a type. */
    JsonObject carried(JsonObject discriminator, Span span) {
        JsonObject.Builder mapping = JsonObject.builder();
        for (JsonMember entry : discriminator.object("mapping").members()) {
            if (namesType(((JsonString) entry.value()).value())) {
                mapping.put(entry);
            } else {
                job.report(
                        Code.ANNOTATION_DROPPED,
                        entry.span().or(span),
                        "The mapping of '" + entry.key() + "' is left out, because it names no type of the output.");
            }
        }
        return discriminator.has("mapping")
                ? discriminator.toBuilder().put("mapping", mapping.build()).build()
                : discriminator;
    }

    private boolean namesType(String mapped) {
        String name = mapped.substring(mapped.lastIndexOf('/') + 1);
        return graph.find(name) != null
                && (name.equals(mapped) || pointerTo.apply(name).value().equals(mapped));
    }

    private JsonObject discriminator(String property, JsonObject mapping, @Nullable String fallback) {
        // Only 3.2 has a field for the fallback, and 3.0 does not even allow an extension in its place.
        return JsonObject.builder()
                .put("propertyName", property)
                .put("mapping", mapping.isEmpty() ? null : mapping)
                .put(
                        Vocabulary.DEFAULT_MAPPING,
                        fallback == null || dialect == Dialect.OPENAPI_3_0 ? null : pointerTo.apply(fallback))
                .build();
    }
}
