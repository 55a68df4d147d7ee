package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads parameters and form fields as the properties of one object. */
final class ParameterReader {
    /** The fields of a Swagger 2.0 parameter that are not its schema's keywords. */
    private static final Set<String> PARAMETER_FIELDS =
            Set.of("name", "in", "required", "collectionFormat", "allowEmptyValue");

    private final SchemaLibrary library;
    private final Job job;
    private final IdentityHashMap<JsonObject, Type> types = new IdentityHashMap<>();

    ParameterReader(SchemaLibrary library, Job job) {
        this.library = library;
        this.job = job;
    }

    List<Property> properties(List<Part> parameters) {
        Map<String, Property> properties = new LinkedHashMap<>();
        for (Part part : parameters) {
            JsonObject parameter = part.object();
            String name = parameter.string("name");
            if (name == null || properties.containsKey(name)) {
                job.report(
                        Code.MEMBER_SKIPPED,
                        parameter.span(),
                        "This parameter is left out, because it has no name or another has the same.");
            } else {
                properties.put(name, property(name, part));
            }
        }
        return List.copyOf(properties.values());
    }

    /** A parameter, or a header, whose name is its key. */
    Property property(String name, Part part) {
        JsonObject parameter = part.object();
        boolean required = part.isTrue("required") || part.string("in").equals("path");
        Type type = types.computeIfAbsent(parameter, unused -> typeOf(part));
        Types.traverse(type, node -> job.expand(1, parameter.span(), "Shared parameters"));
        return new Property(name, type, required, parameter.span());
    }

    private Type typeOf(Part part) {
        JsonObject parameter = part.object();
        Type type = MediaSchema.schemasOf(part).values().stream()
                .findFirst()
                .map(schema -> library.read(schema.schema(), schema.scope()))
                .orElseGet(() -> library.read(
                        parameter.without(PARAMETER_FIELDS), part.place().scope()));
        return type.withMeta(
                new Meta(parameter.span(), documentation(parameter).build().over(type.annotations())));
    }

    /** What a parameter, a body or an operation says of itself. */
    static Annotations.Builder documentation(JsonObject part) {
        return Annotations.builder()
                .description(part.string("description"))
                .deprecation(part.isTrue("deprecated") ? "" : null);
    }
}
