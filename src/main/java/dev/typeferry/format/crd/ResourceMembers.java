package dev.typeferry.format.crd;

import dev.typeferry.format.jsonschema.reader.EditedObject;
import dev.typeferry.model.Patterns;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The members that every resource has, whether or not its schema lists them.
 *
 * @param apiVersions those that the resource is served under; none if it may be any
 * @param kinds its one kind; none if it may be any
 */
record ResourceMembers(List<String> apiVersions, List<String> kinds) {
    static final ResourceMembers EMBEDDED = new ResourceMembers(List.of(), List.of());

    private static final List<String> NAMES = List.of("apiVersion", "kind", "metadata");
    private static final List<JsonValue> REQUIRED = List.of(JsonString.of("apiVersion"), JsonString.of("kind"));

    void addTo(EditedObject schema) {
        Span span = schema.get().span();
        JsonObject listed = schema.get().object("properties");
        EditedObject missing = new EditedObject((JsonObject) Located.at(span, JsonObject.EMPTY));
        for (String name : Lists.filter(NAMES, name -> !listed.has(name))) {
            missing.put(name, JsonObject.of("type", JsonString.of(name.equals("metadata") ? "object" : "string")));
        }
        EditedObject all = new EditedObject((JsonObject)
                Located.at(span, missing.get().toBuilder().putAll(listed).build()));
        limit(all, "apiVersion", apiVersions);
        limit(all, "kind", kinds);
        // A schema may limit the name, but labels, annotations and the rest are kept all the same.
        JsonObject metadata = all.get().object("metadata");
        if (metadata.has("properties")) {
            all.put(
                    "metadata",
                    new EditedObject(metadata)
                            .put("additionalProperties", JsonBoolean.TRUE)
                            .get());
        }
        if (listed.isEmpty() && !schema.get().has("additionalProperties")) {
            schema.put("additionalProperties", JsonBoolean.TRUE);
        }
        schema.put("type", JsonString.of("object")).put("properties", all.get());
        // A client can fill them in from the type of a resource, but nothing else tells what an embedded one is.
        if (kinds.isEmpty()) {
            List<JsonValue> required = schema.get().items("required");
            schema.append("required", Lists.filter(REQUIRED, name -> !required.contains(name)));
        }
    }

    /** Several values make a pattern, since an enum would be one more type in most targets. */
    private static void limit(EditedObject properties, String name, List<String> values) {
        if (values.isEmpty()
                || !(properties.get().get(name) instanceof JsonObject text)
                || text.has("enum")
                || text.has("pattern")) {
            return;
        }
        EditedObject limited = new EditedObject(text);
        if (values.size() == 1) {
            limited.append("enum", List.of(Located.at(text.span(), JsonString.of(values.get(0)))));
        } else {
            String any = values.stream().map(Patterns::quote).collect(Collectors.joining("|", "^(?:", ")$"));
            limited.put("pattern", JsonString.of(any));
        }
        properties.put(name, limited.get());
    }
}
