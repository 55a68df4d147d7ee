package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.TreeMarks;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds where types and their properties stand in a written document of schemas. */
public final class SchemaMarks {
    private static final List<String> COMBINERS = List.of("allOf", "anyOf", "oneOf");

    private SchemaMarks() {}

    public static List<Output.Mark> find(Graph graph, String text, Function<String, List<String>> pathOf, Job job) {
        TreeMarks marks = new TreeMarks(text, job);
        for (Definition definition : graph.definitions()) {
            JsonValue schema = marks.mark(definition.name(), null, definition.span(), pathOf.apply(definition.name()));
            Map<String, JsonMember> written = new HashMap<>();
            collectProperties(schema, written);
            for (Property property : Types.ownProperties(definition.type())) {
                JsonMember member = written.get(property.name());
                if (member != null) {
                    marks.mark(definition.name(), property.name(), property.span(), member.span());
                }
            }
        }
        return marks.toList();
    }

    private static void collectProperties(@Nullable JsonValue value, Map<String, JsonMember> properties) {
        if (value instanceof JsonObject schema) {
            schema.object("properties").members().forEach(member -> properties.putIfAbsent(member.key(), member));
            COMBINERS.forEach(keyword -> schema.items(keyword).forEach(part -> collectProperties(part, properties)));
        }
    }
}
