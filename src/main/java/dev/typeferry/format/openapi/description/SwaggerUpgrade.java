package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a bundled Swagger 2.0 description into OpenAPI 3.0. The converter gives what 3.0 says differently. What both
 * say alike stays as the source has it, because the converter reorders it and drops some of it.
 */
final class SwaggerUpgrade {
    private static final String BODY_NAME = "x-codegen-request-body-name";
    private static final Set<String> FLOW = Set.of("flow", "scopes", "authorizationUrl", "tokenUrl");

    private final JsonObject document;
    private final SwaggerLibrary converter;
    private final SwaggerMessages messages;
    private final Grammar grammar;
    private final Job job;
    private final Set<JsonValue> usedParameters = Identity.newSet();

    SwaggerUpgrade(JsonObject document, SchemaSlots slots, Job job) {
        this.document = document;
        this.converter = new SwaggerLibrary(
                Objects.requireNonNullElse(document.get("swagger"), document).span(), job);
        this.messages = new SwaggerMessages(converter, slots, job);
        this.grammar = Grammar.ofSwagger(job);
        this.job = job;
    }

    JsonObject toOpenApi() {
        JsonObject.Builder upgraded = JsonObject.builder();
        for (JsonMember member : document.members()) {
            switch (member.key()) {
                case "host", "basePath", "schemes" -> upgraded.put("servers", servers(document));
                case "paths", "x-ms-paths", "x-webhooks" -> upgraded.put(member.key(), paths(member.value()));
                case "swagger",
                        "consumes",
                        "produces",
                        "parameters",
                        "responses",
                        "securityDefinitions",
                        "components" -> {}
                default -> upgraded.put(member);
            }
        }
        return Trees.at(document.span(), upgraded.put("components", components()));
    }

    /** @param owner the document, or an operation with schemes of its own */
    private @Nullable JsonValue servers(JsonObject owner) {
        JsonMember schemes = owner.member("schemes");
        if (schemes != null && !document.has("host")) {
            job.report(
                    DescriptionCodes.PART_LOST,
                    schemes.span(),
                    "OpenAPI 3 cannot name a scheme without a host, so 'schemes' is left out.",
                    "Give the description a 'host'.");
            return Identity.same(owner, document) && document.has("basePath") ? serversAt(List.of()) : null;
        }
        List<JsonValue> wanted = owner.items("schemes");
        JsonArray servers = serversAt(wanted);
        if (schemes != null && servers.items().size() < wanted.size()) {
            job.report(DescriptionCodes.PART_LOST, schemes.span(), "Not each of these schemes gives a server.");
        }
        return servers;
    }

    private JsonArray serversAt(List<JsonValue> schemes) {
        JsonObject.Builder address = JsonObject.builder()
                .put("host", document.get("host"))
                .put("basePath", document.get("basePath"))
                .put("schemes", JsonArray.of(schemes));
        List<JsonValue> servers = new ArrayList<>();
        for (JsonValue server : converter.convert(address).items("servers")) {
            // A path is appended to the URL as it stands, so the converter's last slash would double.
            String url = Objects.toString(Trees.asObject(server).string("url"), "/");
            servers.add(JsonObject.of("url", JsonString.of(url.replaceFirst("(?<=.)/$", ""))));
        }
        return JsonArray.of(servers);
    }

    private JsonObject components() {
        JsonObject parameters = document.object("parameters");
        Map<String, JsonObject> sections = new LinkedHashMap<>();
        sections.put(
                "responses",
                mapShared(document.object("responses"), response -> response(response, document.items("produces"))));
        sections.put("parameters", mapShared(parameters, each -> isSent(each) ? null : parameter(each)));
        sections.put(
                "requestBodies",
                mapShared(parameters, each -> isIn("body", each) ? body(each, document.items("consumes")) : null));
        sections.put("securitySchemes", mapShared(document.object("securityDefinitions"), this::securityScheme));
        for (JsonMember shared : parameters.members()) {
            if (isIn("formData", shared.value()) && !usedParameters.contains(resolve(shared.value()))) {
                job.report(
                        DescriptionCodes.PART_CHANGED,
                        shared.keySpan(),
                        "OpenAPI 3 has no shared form fields, and no operation uses this one, so it is left out.");
            }
        }
        JsonObject.Builder components =
                JsonObject.builder().put("schemas", JsonObject.EMPTY).putAll(document.object("components"));
        sections.forEach((key, section) -> {
            JsonObject all = document.object("components").object(key).toBuilder()
                    .putAll(section)
                    .build();
            components.put(key, all.isEmpty() ? null : all);
        });
        return components.build();
    }

    private static JsonObject mapShared(JsonObject section, Function<JsonObject, @Nullable JsonValue> change) {
        return Trees.mapValues(section, member -> change.apply(Trees.asObject(member.value())));
    }

    private JsonObject securityScheme(JsonObject scheme) {
        JsonObject.Builder piece = JsonObject.builder();
        Stream.concat(Stream.of("type", "name", "in"), FLOW.stream())
                .forEach(key -> piece.put(key, scheme.string(key)));
        JsonObject converted = converter
                .convert(JsonObject.builder().put("securityDefinitions", JsonObject.of("it", piece.build())))
                .object("components")
                .object("securitySchemes")
                .object("it");
        boolean isOAuth = "oauth2".equals(converted.string("type"));
        if (!converted.has("type") || (isOAuth && converted.object("flows").isEmpty())) {
            // It is no scheme of 2.0. Whether it is one of 3.0 shows when the output is written.
            return scheme;
        }
        JsonObject.Builder upgraded = scheme.without(isOAuth ? FLOW : Set.of()).toBuilder()
                .put("type", converted.get("type"))
                .put("scheme", converted.get("scheme"));
        if (isOAuth) {
            upgraded.put(
                    "flows",
                    Trees.mapValues(
                            converted.object("flows"),
                            flow -> Trees.at(
                                    scheme.span(),
                                    Trees.asObject(flow.value()).toBuilder().put("scopes", scheme.object("scopes")))));
        }
        return Trees.at(scheme.span(), upgraded);
    }

    private JsonValue paths(JsonValue paths) {
        return Trees.mapValues(
                Trees.asObject(paths),
                path -> path.key().startsWith("x-") ? path.value() : pathItem(Trees.asObject(path.value())));
    }

    private JsonObject pathItem(JsonObject item) {
        UnaryOperator<String> typeOf = grammar.membersOf("PathItem", item);
        return Trees.mapValues(item, member -> {
            if (typeOf.apply(member.key()).equals("Operation")) {
                return operation(Trees.asObject(member.value()), item);
            }
            return member.key().equals("parameters") ? plainParameters(item) : member.value();
        });
    }

    private JsonObject operation(JsonObject operation, JsonObject item) {
        JsonObject.Builder upgraded = JsonObject.builder();
        JsonObject body = requestBody(operation, item);
        for (JsonMember member : operation.members()) {
            switch (member.key()) {
                case "consumes", "produces" -> {}
                case "schemes" ->
                    upgraded.put("servers", member.value().equals(document.get("schemes")) ? null : servers(operation));
                case "parameters" ->
                    upgraded.put("parameters", plainParameters(operation)).put("requestBody", body);
                case "responses" ->
                    upgraded.put("requestBody", body)
                            .put(
                                    "responses",
                                    responses(operation.object("responses"), inEffect("produces", operation)));
                default -> upgraded.put(member);
            }
        }
        return Trees.at(operation.span(), upgraded.put("requestBody", body).put(BODY_NAME, bodyName(operation, item)));
    }

    /** The name that generators give the argument, unless it says nothing. */
    private @Nullable String bodyName(JsonObject operation, JsonObject item) {
        JsonValue body = Lists.find(
                Lists.concat(operation.items("parameters"), item.items("parameters")), each -> isIn("body", each));
        String name =
                body == null || operation.has(BODY_NAME) ? null : resolve(body).string("name");
        return "body".equals(name) ? null : name;
    }

    private List<JsonValue> inEffect(String key, JsonObject operation) {
        return (operation.has(key) ? operation : document).items(key);
    }

    private @Nullable JsonValue plainParameters(JsonObject owner) {
        List<JsonValue> plain = owner.items("parameters").stream()
                .filter(parameter -> !isSent(parameter))
                .<JsonValue>map(parameter -> parameter(Trees.asObject(parameter)))
                .toList();
        return plain.isEmpty() ? null : JsonArray.of(plain);
    }

    private JsonObject parameter(JsonObject parameter) {
        return parameter.has("$ref") ? moved(parameter, "parameters") : messages.parameter(parameter);
    }

    /** The converter knows only an operation's own body and fields, but those of its path count too. */
    private @Nullable JsonObject requestBody(JsonObject operation, JsonObject item) {
        JsonObject body = null;
        Map<String, JsonObject> fields = new LinkedHashMap<>();
        for (JsonObject owner : List.of(item, operation)) {
            List<JsonValue> bodies = Lists.filter(owner.items("parameters"), each -> isIn("body", each));
            for (int i = 0; i < bodies.size(); i++) {
                body = Trees.asObject(bodies.get(i));
                if (i < bodies.size() - 1) {
                    reportSecondBody(body);
                }
            }
            for (JsonValue field : Lists.filter(owner.items("parameters"), each -> isIn("formData", each))) {
                fields.put(String.valueOf(resolve(field).get("name")), resolve(field));
            }
        }
        usedParameters.addAll(fields.values());
        List<JsonValue> consumes = inEffect("consumes", operation);
        if (body != null) {
            fields.values().forEach(this::reportSecondBody);
            return body(body, consumes);
        }
        return fields.isEmpty() ? null : messages.form(List.copyOf(fields.values()), consumes);
    }

    private void reportSecondBody(JsonObject parameter) {
        job.report(
                DescriptionCodes.PART_LOST,
                parameter.span(),
                "An operation has only one body, so this parameter is left out for the one in 'body'.");
    }

    /** A shared body or response has the document's media types, so an operation with others gets a copy. */
    private JsonObject body(JsonObject body, List<JsonValue> consumes) {
        return body.has("$ref") && consumes.equals(document.items("consumes"))
                ? moved(body, "requestBodies")
                : messages.body(resolve(body), consumes);
    }

    private JsonObject responses(JsonObject responses, List<JsonValue> produces) {
        return Trees.mapValues(
                responses,
                status -> status.key().startsWith("x-")
                        ? status.value()
                        : response(Trees.asObject(status.value()), produces));
    }

    private JsonObject response(JsonObject response, List<JsonValue> produces) {
        JsonObject target = resolve(response);
        boolean fits = !target.has("schema")
                || SwaggerMessages.orJson(produces).equals(SwaggerMessages.orJson(document.items("produces")));
        return response.has("$ref") && fits ? moved(response, "responses") : messages.response(target, produces);
    }

    private static JsonObject moved(JsonObject reference, String section) {
        String name = Trees.referredPath(reference).get(1);
        return Trees.with(
                reference, "$ref", JsonString.of(JsonPointers.fragment(List.of("components", section, name))));
    }

    private boolean isSent(JsonValue parameter) {
        return isIn("body", parameter) || isIn("formData", parameter);
    }

    private boolean isIn(String place, JsonValue parameter) {
        return place.equals(resolve(parameter).string("in"));
    }

    private JsonObject resolve(JsonValue part) {
        return Trees.asObject(Trees.resolve(part, document, job));
    }
}
