package dev.typeferry.schemacheck;

import com.networknt.schema.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Finds the property names that a schema declares, itself or through references and combinators. */
final class DeclaredNames {
    /** The names only guide explanations, so a long chain of references need not be followed to its end. */
    private static final int MOST_SCHEMAS = 100;

    private static final List<String> COMBINATORS = List.of("allOf", "anyOf", "oneOf");

    private DeclaredNames() {}

    static Set<String> of(Schema schema) {
        JsonNode document = schema.findSchemaResourceRoot().getSchemaNode();
        Set<String> names = new LinkedHashSet<>();
        Deque<JsonNode> pending = new ArrayDeque<>(List.of(schema.getSchemaNode()));
        for (int seen = 0; seen < MOST_SCHEMAS && !pending.isEmpty(); seen++) {
            JsonNode next = pending.remove();
            names.addAll(next.path("properties").propertyNames());
            String reference = next.path("$ref").asString("");
            if (reference.startsWith("#/")) {
                pending.add(document.at(reference.substring(1)));
            }
            COMBINATORS.forEach(keyword -> next.path(keyword).forEach(pending::add));
        }
        return names;
    }
}
