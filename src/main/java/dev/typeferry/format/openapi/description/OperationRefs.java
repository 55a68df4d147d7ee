package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.IdentityHashMap;
import java.util.List;

/** Points a link's {@code operationRef} at the place that its operation has in the bundle. */
final class OperationRefs {
    private final SchemaLibrary library;
    private final IdentityHashMap<JsonValue, List<String>> paths = new IdentityHashMap<>();

    OperationRefs(SchemaLibrary library) {
        this.library = library;
    }

    /** A reference to an operation of another description stays as it is. */
    JsonValue inBundle(Target reference) {
        if (paths.isEmpty()) {
            index();
        }
        Target operation =
                library.behind(new Target(JsonObject.of("$ref", reference.schema()), reference.scope(), List.of()));
        List<String> path = operation == null ? null : paths.get(operation.schema());
        return path == null || path.equals(Trees.pathOf(reference.schema().asText()))
                ? reference.schema()
                : JsonString.of(JsonPointers.fragment(path));
    }

    private void index() {
        Part all = library.document().part("paths");
        for (Part.Entry path : all.entriesWithoutExtensions()) {
            Part item = all.part(path);
            for (Part.Entry method : item.entriesWithoutExtensions()) {
                for (Target link : Part.chainFrom(method.value(), library)) {
                    paths.putIfAbsent(link.schema(), List.of("paths", path.key(), method.key()));
                }
            }
        }
    }
}
