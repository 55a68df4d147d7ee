package dev.typeferry.format.openapi.description;

import dev.typeferry.model.Operation;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Upgrades the parameters, bodies and responses of Swagger 2.0, and checks that the converter's say what they did. */
record SwaggerMessages(SwaggerLibrary converter, SchemaSlots slots, Job job) {
    private static final String JSON = "application/json";
    private static final String LOST_FORMAT = "x-collectionFormat";
    private static final String MULTIPART = "multipart/form-data";
    private static final String URL_ENCODED = "application/x-www-form-urlencoded";

    /** Any other field of a parameter is a keyword of its schema. */
    private static final Set<String> OWN_FIELDS = Set.of(
            "name",
            "in",
            "required",
            "description",
            "allowEmptyValue",
            "deprecated",
            "example",
            "examples",
            "style",
            "explode",
            "allowReserved",
            "content",
            "collectionFormat",
            "schema");

    private static final Set<String> NOT_OF_A_FORM_FIELD =
            Set.of("name", "in", "required", "collectionFormat", "allowEmptyValue", "x-example");
    private static final Pattern SCHEMA_EXTENSION = Pattern.compile("x-(?:nullable|enum.*|ms-enum|extensible-enum)");

    /** The converter takes no media type for any. As Swagger's own tools do, Typeferry takes it for JSON. */
    static List<JsonValue> orJson(List<JsonValue> mediaTypes) {
        return mediaTypes.isEmpty() ? List.of(JsonString.of(JSON)) : mediaTypes;
    }

    /** A parameter outside the body, or a response's header. */
    JsonObject parameter(JsonObject parameter) {
        JsonObject.Builder own = JsonObject.builder();
        JsonObject.Builder keywords = JsonObject.builder();
        for (JsonMember member : parameter.members()) {
            String key = member.key();
            if (key.equals("x-example") && !parameter.has("example")) {
                own.put(Trees.member("example", member.keySpan(), member.value()));
            } else if (!key.equals("collectionFormat")) {
                boolean isOwn = OWN_FIELDS.contains(key)
                        || (key.startsWith("x-")
                                && !SCHEMA_EXTENSION.matcher(key).matches());
                (isOwn ? own : keywords).put(member);
            }
        }
        reportIfReserved(parameter);
        own.putAll(style(parameter, Objects.toString(parameter.string("in"), "header")));
        if (parameter.has("content") && !parameter.has("type")) {
            return Trees.at(parameter.span(), own.putAll(keywords.build()));
        }
        // Some give a parameter a 'schema' already, though 2.0 has none for it.
        JsonObject schema = Trees.at(
                parameter.span(),
                Trees.asObject(parameter.get("schema")).toBuilder().putAll(keywords.build()));
        return Trees.at(parameter.span(), own.put("schema", slots.standIn(withEnumAsMeant(schema))));
    }

    private void reportIfReserved(JsonObject parameter) {
        if ("header".equals(parameter.string("in"))
                && Operation.isReservedHeader(String.valueOf(parameter.string("name")))) {
            job.reportOnce(
                    DescriptionCodes.PART_LOST,
                    parameter.span(),
                    "A parameter for the header Accept, Content-Type or Authorization stays, as here, but tools for"
                            + " OpenAPI 3 ignore it.",
                    "Say it with media types, or with a security scheme.");
        }
    }

    /** A parameter travels as text, so many list its values as text, and those of its items as its own. */
    private JsonObject withEnumAsMeant(JsonObject schema) {
        if (!(schema.get("enum") instanceof JsonArray values)) {
            return schema.get("items") instanceof JsonObject items
                    ? Trees.with(schema, "items", withEnumAsMeant(items))
                    : schema;
        }
        String type = Objects.toString(schema.string("type"), "");
        if (type.equals("array") && !Lists.any(values.items(), JsonArray.class::isInstance)) {
            job.report(
                    DescriptionCodes.REPAIRED, values.span(), "These are no lists, so they are taken for its items.");
            JsonObject items = schema.object("items");
            return Trees.with(
                    schema.without(Set.of("enum")),
                    "items",
                    withEnumAsMeant(items.has("enum") ? items : Trees.with(items, "enum", values)));
        }
        JsonArray typed = Trees.mapItems(values, value -> asType(type, value));
        if (!Identity.same(typed, values)) {
            job.report(DescriptionCodes.REPAIRED, values.span(), "These values are read as the type " + type + ".");
        }
        return Trees.with(schema, "enum", typed);
    }

    private static JsonValue asType(String type, JsonValue value) {
        if (type.equals("string")) {
            return value instanceof JsonNumber || value instanceof JsonBoolean ? JsonString.of(value.asText()) : value;
        }
        String kind = type.equals("integer") ? "number" : type;
        return value instanceof JsonString text
                ? JsonParser.tryParse(text.value())
                        .filter(parsed -> parsed.kind().id().equals(kind))
                        .orElse(value)
                : value;
    }

    /** How a list is joined, unless that is the place's default. */
    private JsonObject style(JsonObject parameter, String place) {
        if (!"array".equals(parameter.string("type"))) {
            return JsonObject.EMPTY;
        }
        JsonObject items = parameter.object("items");
        if ("array".equals(items.string("type"))) {
            job.report(
                    DescriptionCodes.PART_LOST, items.span(), "OpenAPI 3 cannot say how a list in a list is joined.");
        }
        JsonMember format = parameter.member("collectionFormat");
        JsonObject piece = JsonObject.builder()
                .put("name", "it")
                .put("in", place)
                .put("type", "array")
                .put("items", JsonObject.of("type", JsonString.of("string")))
                .put("collectionFormat", parameter.string("collectionFormat"))
                .build();
        JsonObject converted = shared("parameters", piece, JsonObject.builder(), "parameters");
        String style = converted.string("style");
        if (format != null && style == null) {
            job.report(
                    DescriptionCodes.PART_LOST,
                    format.span(),
                    "OpenAPI 3 has no style for " + format.value() + " here, so it is kept only as"
                            + " 'x-collectionFormat'.");
            return JsonObject.of(LOST_FORMAT, format.value());
        }
        return style == null || style.equals("simple")
                ? JsonObject.EMPTY
                : JsonObject.builder()
                        .put("style", style)
                        .put("explode", converted.isTrue("explode"))
                        .build();
    }

    JsonObject body(JsonObject parameter, List<JsonValue> consumes) {
        JsonObject piece = JsonObject.builder()
                .put("name", "it")
                .put("in", "body")
                .put("schema", JsonObject.EMPTY)
                .build();
        JsonObject content = shared("parameters", piece, stating("consumes", consumes, parameter), "requestBodies")
                .object("content");
        JsonObject media = JsonObject.builder()
                .put("schema", parameter.get("schema"))
                .put("example", parameter.get(parameter.has("example") ? "example" : "x-example"))
                .build();
        JsonObject.Builder body = parameter.without(Set.of("name", "in", "schema", "example", "x-example")).toBuilder();
        return Trees.at(parameter.span(), body.put("content", filled(content, parameter, type -> media)));
    }

    JsonObject form(List<JsonObject> fields, List<JsonValue> consumes) {
        JsonObject.Builder properties = JsonObject.builder();
        JsonObject.Builder encodings = JsonObject.builder();
        List<String> required = new ArrayList<>();
        for (JsonObject field : fields) {
            job.expand(1, field.span(), "Form fields");
            JsonValue name = field.get("name");
            if (name == null) {
                job.report(DescriptionCodes.PART_LOST, field.span(), "This field has no name, so it is left out.");
                continue;
            }
            JsonObject.Builder keywords = field.object("schema").toBuilder()
                    .putAll(field.without(NOT_OF_A_FORM_FIELD).without(Set.of("schema")))
                    .put("example", field.get("x-example"))
                    .put("x-allowEmptyValue", field.get("allowEmptyValue"));
            // The converter forgets how a form's lists are joined. They have the styles of a query, and explode.
            JsonObject style = isFile(field) ? JsonObject.EMPTY : style(field, "query");
            encodings.put(name.asText(), style.has("style") && !style.isTrue("explode") ? style : null);
            keywords.put(LOST_FORMAT, style.get(LOST_FORMAT));
            properties.put(name.asText(), slots.standIn(withEnumAsMeant(Trees.at(field.span(), keywords))));
            if (String.valueOf(field.get("required")).matches("\"?true\"?")) {
                required.add(name.asText());
            }
        }
        JsonObject schema = JsonObject.builder()
                .put("type", "object")
                .put("properties", properties.build())
                .put("required", required.isEmpty() ? null : JsonArray.ofStrings(required))
                .build();
        JsonObject encoding = encodings.build();
        JsonObject media = JsonObject.builder()
                .put("schema", schema)
                .put("encoding", encoding.isEmpty() ? null : encoding)
                .build();
        JsonObject.Builder content = JsonObject.builder();
        formTypes(fields, consumes).forEach(type -> content.put(type, media));
        return JsonObject.builder()
                .put("required", required.isEmpty() ? null : JsonBoolean.TRUE)
                .put("content", content.build())
                .build();
    }

    /** The converter would send a form in any media type that the operation consumes. */
    private List<String> formTypes(List<JsonObject> fields, List<JsonValue> consumes) {
        List<String> stated = consumes.stream()
                .map(JsonValue::asText)
                .filter(type -> type.startsWith("multipart/") || type.startsWith(URL_ENCODED))
                .toList();
        if (!stated.isEmpty()) {
            return stated;
        }
        String assumed = Lists.any(fields, SwaggerMessages::isFile) ? MULTIPART : URL_ENCODED;
        job.reportOnce(
                DescriptionCodes.PART_CHANGED,
                fields.get(0).span(),
                "Where 'consumes' names no media type of a form, as here, it is taken to be " + assumed + ".",
                null);
        return List.of(assumed);
    }

    private static boolean isFile(JsonObject field) {
        return "file".equals(field.string("type"))
                || "file".equals(field.object("items").string("type"));
    }

    JsonObject response(JsonObject response, List<JsonValue> produces) {
        JsonValue schema = response.get("schema");
        JsonObject examples = response.object("examples");
        JsonObject piece = JsonObject.builder()
                .put("description", "")
                .put("schema", schema == null ? null : JsonObject.of("type", JsonString.of("string")))
                .put("examples", Trees.mapValues(examples, example -> JsonString.of("")))
                .build();
        for (JsonMember example : schema == null ? List.<JsonMember>of() : examples.members()) {
            if (!orJson(produces).contains(JsonString.of(example.key()))) {
                job.report(
                        DescriptionCodes.PART_CHANGED,
                        example.keySpan(),
                        "'produces' lacks this example's media type, so the response gets that as a further one.");
            }
        }
        JsonObject.Builder around = schema == null ? JsonObject.builder() : stating("produces", produces, response);
        JsonObject content = filled(
                shared("responses", piece, around, "responses").object("content"),
                response,
                type -> JsonObject.builder()
                        .put("schema", schema)
                        .put("example", examples.get(type))
                        .build());
        JsonObject.Builder upgraded = response.without(Set.of("schema", "examples")).toBuilder();
        if (response.has("headers")) {
            upgraded.put(
                    "headers",
                    Trees.mapValues(response.object("headers"), header -> parameter(Trees.asObject(header.value()))));
        }
        return Trees.at(response.span(), upgraded.put("content", content.isEmpty() ? null : content));
    }

    private JsonObject.Builder stating(String key, List<JsonValue> mediaTypes, JsonObject message) {
        if (mediaTypes.isEmpty()) {
            job.reportOnce(
                    DescriptionCodes.PART_CHANGED,
                    message.span(),
                    "Where '" + key + "' names no media type, as here, it is taken to be " + JSON + ".",
                    null);
        }
        return JsonObject.builder()
                .put(
                        key,
                        JsonArray.ofStrings(orJson(mediaTypes).stream()
                                .map(JsonValue::asText)
                                .toList()));
    }

    /** The converter's media types, with the source's own schemas and examples. */
    private JsonObject filled(JsonObject content, JsonObject message, Function<String, JsonObject> mediaOf) {
        job.expand(Math.max(content.members().size() - 1, 0), message.span(), "Media types");
        if (content.isEmpty() && message.has("schema")) {
            job.report(DescriptionCodes.PART_LOST, message.span(), "The converter gives this schema no media type.");
        }
        return Trees.mapValues(content, media -> mediaOf.apply(media.key()));
    }

    /** Converts a piece as the only shared part of a document. */
    private JsonObject shared(String section, JsonObject piece, JsonObject.Builder document, String newSection) {
        return converter
                .convert(document.put(section, JsonObject.of("it", piece)))
                .object("components")
                .object(newSection)
                .object("it");
    }
}
