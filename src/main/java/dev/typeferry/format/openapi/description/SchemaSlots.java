package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Description;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Keeps the schemas out of a description while it is reshaped: an empty object of its own stands in for each. */
final class SchemaSlots {
    private final SchemaLibrary library;
    private final Job job;
    private final IdentityHashMap<JsonObject, Target> schemas = new IdentityHashMap<>();

    SchemaSlots(SchemaLibrary library, Job job) {
        this.library = library;
        this.job = job;
    }

    JsonObject standIn(Target schema) {
        JsonObject standIn = Trees.at(schema.schema().span(), JsonObject.builder());
        schemas.put(standIn, schema);
        return standIn;
    }

    /** For a schema that was put together from keywords. It must stand in the file that they came from. */
    JsonObject standIn(JsonObject keywords) {
        return standIn(new Target(keywords, library.scopeAt(keywords), List.of()));
    }

    /** Reads the schemas whose stand-ins are still in a tree. */
    List<Description.Slot> readAllIn(JsonObject tree) {
        List<Description.Slot> slots = new ArrayList<>();
        Trees.forEachObject(tree, job, object -> {
            Target schema = schemas.remove(object);
            if (schema != null) {
                slots.add(new Description.Slot(object, library.read(schema.schema(), schema.scope())));
            }
        });
        return slots;
    }
}
