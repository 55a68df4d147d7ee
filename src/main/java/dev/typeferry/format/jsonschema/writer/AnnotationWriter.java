package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes annotations under the keywords that a dialect has for them. */
record AnnotationWriter(
        Dialect dialect, DiscriminatorWriter discriminators, Function<JsonValue, @Nullable JsonValue> relink, Job job) {
    private static final Set<String> LINKING = Set.of("$ref", "$id", "$anchor", "$dynamicAnchor", "$dynamicRef");
    private static final Map<String, JsonKind> XML_FIELDS = Map.of(
            "name",
            JsonKind.STRING,
            "namespace",
            JsonKind.STRING,
            "prefix",
            JsonKind.STRING,
            "attribute",
            JsonKind.BOOLEAN,
            "wrapped",
            JsonKind.BOOLEAN);
    private static final Map<String, JsonKind> DOCS_FIELDS =
            Map.of("url", JsonKind.STRING, "description", JsonKind.STRING);
    private static final Map<String, JsonKind> DISCRIMINATOR_FIELDS =
            Map.of("propertyName", JsonKind.STRING, "mapping", JsonKind.OBJECT);

    /** What a reader wants before the assertions. */
    void lead(Annotations about, JsonObject.Builder schema) {
        String description = about.description();
        if (!about.see().isEmpty()) {
            String links = about.see().stream().map(link -> "@see " + link).collect(Collectors.joining("\n"));
            description = description == null ? links : description + "\n\n" + links;
        }
        schema.put("title", about.title())
                .put("description", description)
                .put(dialect == Dialect.OPENAPI_3_0 ? "x-comment" : "$comment", about.comment());
    }

    void trail(Annotations about, Span span, JsonObject.Builder schema) {
        schema.put("default", about.defaultValue());
        List<JsonValue> examples = about.examples();
        if (!examples.isEmpty() && dialect == Dialect.OPENAPI_3_0) {
            schema.put("example", examples.get(0))
                    .put("x-examples", examples.size() > 1 ? JsonArray.of(examples) : null);
        } else if (!examples.isEmpty()) {
            schema.put("examples", JsonArray.of(examples));
        }
        String deprecation = about.deprecation();
        if (deprecation != null) {
            schema.put("deprecated", true)
                    .put(Vocabulary.DEPRECATION_REASON, deprecation.isEmpty() ? null : deprecation);
        }
        schema.put("readOnly", about.readOnly() ? JsonBoolean.TRUE : null)
                .put("writeOnly", about.writeOnly() ? JsonBoolean.TRUE : null);
        about.extensions().members().forEach(extension -> extend(extension, span, schema));
    }

    private void extend(JsonMember extension, Span span, JsonObject.Builder schema) {
        String key = extension.key();
        if (Vocabulary.isCore(key)) {
            return;
        }
        JsonValue value = holdsLinks(extension.value()) ? relink.apply(extension.value()) : extension.value();
        if (value == null) {
            job.report(
                    Code.ANNOTATION_DROPPED,
                    extension.span().or(span),
                    "The unknown keyword '" + key
                            + "' is left out, because its references or identifiers would not hold in the output.");
            return;
        }
        String name = mayStand(key, value) ? key : "x-" + key;
        if (!schema.has(name)) {
            schema.put(name, name.equals("discriminator") ? discriminators.carried((JsonObject) value, span) : value);
        }
    }

    /** Turns what OpenAPI 3.0 forbids in a finished schema, though JSON Schema allows it, into extensions. */
    JsonObject conform(JsonObject schema, Span span) {
        if (dialect != Dialect.OPENAPI_3_0) {
            return schema;
        }
        JsonObject valid = schema;
        JsonValue defaultValue = schema.get("default");
        if (defaultValue != null && !isOfType(defaultValue, schema)) {
            valid = asExtension(valid, "default", "needs a default to be of the schema's type", span);
        }
        if (schema.isTrue("readOnly") && schema.isTrue("writeOnly")) {
            valid = asExtension(valid, "writeOnly", "allows no schema to be both readOnly and writeOnly", span);
        }
        return valid;
    }

    private static boolean isOfType(JsonValue value, JsonObject schema) {
        String type = schema.string("type");
        if (type == null || value instanceof JsonNull) {
            return type == null || schema.isTrue("nullable");
        }
        return type.equals("integer")
                ? value instanceof JsonNumber number && number.isInteger()
                : type.equalsIgnoreCase(value.kind().name());
    }

    private JsonObject asExtension(JsonObject schema, String key, String rule, Span span) {
        job.report(
                Code.ANNOTATION_DROPPED,
                span,
                dialect.title() + " " + rule + ", so '" + key + "' becomes 'x-" + key + "'.");
        return schema.without(Set.of(key)).toBuilder()
                .put("x-" + key, schema.get(key))
                .build();
    }

    /** Whether an extension can keep its key without making the schema invalid or changing its meaning. */
    private boolean mayStand(String key, JsonValue value) {
        boolean openApi30 = dialect == Dialect.OPENAPI_3_0;
        return switch (key) {
            case "xml" -> fits(value, XML_FIELDS, null);
            case "externalDocs" -> fits(value, DOCS_FIELDS, "url");
            case "discriminator" ->
                dialect.isOpenApi()
                        && fits(value, DISCRIMINATOR_FIELDS, "propertyName")
                        && Lists.all(
                                ((JsonObject) value).object("mapping").members(),
                                entry -> entry.value() instanceof JsonString);
            case "contentMediaType", "contentEncoding" -> !openApi30 && value instanceof JsonString;
            case "contentSchema" -> !openApi30 && value instanceof JsonObject;
            case "$async" -> false;
            default -> !Vocabulary.isKnown(key) && (!openApi30 || key.startsWith("x-"));
        };
    }

    private static boolean fits(JsonValue value, Map<String, JsonKind> fields, @Nullable String mandatory) {
        return value instanceof JsonObject object
                && (mandatory == null || object.has(mandatory))
                && Lists.all(
                        object.members(),
                        field -> field.key().startsWith("x-")
                                || fields.get(field.key()) == field.value().kind());
    }

    private static boolean holdsLinks(JsonValue value) {
        if (value instanceof JsonObject object) {
            return Lists.any(
                    object.members(),
                    member -> (LINKING.contains(member.key()) && member.value() instanceof JsonString)
                            || holdsLinks(member.value()));
        }
        return value instanceof JsonArray list && Lists.any(list.items(), AnnotationWriter::holdsLinks);
    }
}
