package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Scope;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the parameters and the bodies that an operation describes in place. */
final class OperationTypes {
    /** The fields of a Swagger 2.0 parameter that are not its schema's keywords. */
    private static final Set<String> PARAMETER_FIELDS =
            Set.of("name", "in", "required", "collectionFormat", "allowEmptyValue");

    private final SchemaLibrary library;
    private final Operations operations;
    private final Job job;
    private final IdentityHashMap<JsonValue, String> sharedNames = new IdentityHashMap<>();

    OperationTypes(SchemaLibrary library, Operations operations, Job job) {
        this.library = library;
        this.operations = operations;
        this.job = job;
    }

    void declare(Operations.Operation operation) {
        job.tick();
        String name = operation.name();
        Scope scope = operation.pathItem().scope();
        List<Operations.Part> parameters = new ArrayList<>();
        List<Operations.Part> formFields = new ArrayList<>();
        for (Operations.Part parameter : parametersOf(operation)) {
            switch (Objects.toString(parameter.object().string("in"), "")) {
                case "body" -> declareBody(name + "Request", "Request", parameter);
                case "formData" -> formFields.add(parameter);
                default -> parameters.add(parameter);
            }
        }
        declareFields(name + "Parameters", parameters, operation.span());
        declareFields(name + "Request", formFields, operation.span());
        follow(operation.object().get("requestBody"), scope)
                .ifPresent(body -> declareBody(name + "Request", "Request", body));
        for (JsonMember response : operation.object().object("responses").members()) {
            if (!response.key().startsWith("x-")) {
                follow(response.value(), scope)
                        .ifPresent(body ->
                                declareBody(name + "Response" + Words.pascalCase(response.key()), "Response", body));
            }
        }
    }

    /** The path's parameters and the operation's, which replace those with the same name and place. */
    private Collection<Operations.Part> parametersOf(Operations.Operation operation) {
        Map<String, Operations.Part> parameters = new LinkedHashMap<>();
        for (JsonValue declared : Lists.concat(
                operation.pathItem().object().items("parameters"),
                operation.object().items("parameters"))) {
            follow(declared, operation.pathItem().scope())
                    .ifPresent(part -> parameters.put(
                            part.object().string("in") + " " + part.object().string("name"), part));
        }
        return parameters.values();
    }

    private void declareFields(String name, List<Operations.Part> parameters, Span span) {
        if (!parameters.isEmpty()) {
            library.declare(name, () -> ObjectType.of(properties(parameters), null, Meta.at(span)), span);
        }
    }

    private List<Property> properties(List<Operations.Part> parameters) {
        Map<String, Property> properties = new LinkedHashMap<>();
        for (Operations.Part part : parameters) {
            JsonObject parameter = part.object();
            String name = parameter.string("name");
            if (name == null || properties.containsKey(name)) {
                job.report(
                        Code.MEMBER_SKIPPED,
                        parameter.span(),
                        "This parameter is left out, because it has no name or another has the same.");
            } else {
                boolean required = parameter.isTrue("required") || "path".equals(parameter.string("in"));
                properties.put(name, new Property(name, typeOf(part), required, parameter.span()));
            }
        }
        return List.copyOf(properties.values());
    }

    private Type typeOf(Operations.Part part) {
        JsonObject parameter = part.object();
        Type type = schemasOf(part).values().stream()
                .findFirst()
                .map(schema -> library.read(schema.schema(), schema.scope()))
                .orElseGet(() -> library.read(parameter.without(PARAMETER_FIELDS), part.scope()));
        Types.traverse(type, node -> job.expand(1, parameter.span(), "Shared parameters"));
        Annotations about = Annotations.builder()
                .description(parameter.string("description"))
                .deprecation(parameter.isTrue("deprecated") ? "" : null)
                .build();
        return type.withMeta(new Meta(parameter.span(), about.over(type.annotations())));
    }

    /** Declares a body's schema, and those of further media types under names that end in the media type's. */
    private void declareBody(String name, String sharedSuffix, Operations.Part body) {
        Set<JsonValue> seen = new HashSet<>();
        schemasOf(body).forEach((mediaType, target) -> {
            JsonValue schema = target.schema();
            String suffix = seen.isEmpty() ? "" : Words.pascalCase(mediaType.substring(mediaType.indexOf('/') + 1));
            boolean named = schema instanceof JsonObject only
                    && only.has("$ref")
                    && only.members().size() == 1;
            if (!seen.add(schema) || named) {
                return;
            }
            String sharedName = body.sharedName();
            if (sharedName == null) {
                library.declare(name + suffix, schema, target.scope(), schema.span());
                return;
            }
            String stem = Words.pascalCase(sharedName);
            String shared = sharedNames.computeIfAbsent(
                    schema,
                    unused -> library.declare(
                            (stem.endsWith(sharedSuffix) ? stem : stem + sharedSuffix) + suffix,
                            schema,
                            target.scope(),
                            schema.span()));
            if (!shared.equals(name + suffix)) {
                library.declare(name + suffix, () -> new Reference(shared, Meta.at(schema.span())), schema.span());
            }
        });
    }

    /** The schemas of a body or a parameter by media type, those of JSON first. */
    private Map<String, Target> schemasOf(Operations.Part part) {
        Map<String, Target> schemas = new LinkedHashMap<>();
        JsonValue own = part.object().get("schema");
        if (own != null) {
            schemas.put("", new Target(own, part.scope(), List.of()));
        }
        part.object().object("content").members().stream()
                .sorted(Comparator.comparing(media -> !media.key().contains("json")))
                .forEach(media -> follow(media.value(), part.scope()).ifPresent(content -> {
                    JsonValue schema = content.object().get(content.object().has("schema") ? "schema" : "itemSchema");
                    if (schema != null) {
                        schemas.put(media.key(), new Target(schema, content.scope(), List.of()));
                    }
                }));
        return schemas;
    }

    private Optional<Operations.Part> follow(@Nullable JsonValue value, Scope scope) {
        return operations.follow(value, scope, reference -> library.missing(reference.value(), reference.span()));
    }
}
