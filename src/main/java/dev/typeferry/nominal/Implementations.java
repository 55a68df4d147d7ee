package dev.typeferry.nominal;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A value of a GraphQL interface is one of its implementations, whose own fields a struct for the interface would drop. */
final class Implementations {
    private Implementations() {}

    /** Makes each interface the union of the objects that implement it. */
    static Graph inPlaceOfInterfaces(Graph graph) {
        Map<String, List<Type>> byInterface = new HashMap<>();
        for (Definition object : graph.definitions()) {
            for (String base : object.bases()) {
                if (object.role() != Role.INTERFACE && graph.get(base).role() == Role.INTERFACE) {
                    byInterface
                            .computeIfAbsent(base, unused -> new ArrayList<>())
                            .add(new Reference(object.name(), Meta.at(object.span())));
                }
            }
        }
        return graph.mapDefinitions(definition -> {
            List<Type> objects = byInterface.get(definition.name());
            return objects == null
                    ? definition
                    : definition.withType(Union.of(objects, definition.type().meta()));
        });
    }
}
