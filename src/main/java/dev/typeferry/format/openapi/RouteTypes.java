package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Declares the parts of each operation under the names of {@link OperationPart}. */
final class RouteTypes {
    private static final Pattern IDLE_IN_MEDIA_TYPE = Pattern.compile("\\s|;\\s*+charset=[^;]*+");

    private final SchemaLibrary library;
    private final ParameterReader parameters;
    private final ApiOperations.Operation operation;
    private final String route;

    private RouteTypes(SchemaLibrary library, ApiOperations.Operation operation, Job job) {
        this.library = library;
        this.parameters = new ParameterReader(library, job);
        this.operation = operation;
        boolean lacksSlash = !operation.address().matches("(?s)(/|webhook |callback ).*");
        this.route = operation.method() + (lacksSlash ? " /" : " ") + operation.address();
    }

    static void declare(SchemaLibrary library, Job job) {
        new ApiOperations(library.document())
                .drain((operation, name) -> new RouteTypes(library, operation, job).declareParts());
    }

    private void declareParts() {
        Part whole = operation.part();
        Part request = whole.part("requestBody");
        List<Part> plain = new ArrayList<>();
        List<Part> form = new ArrayList<>();
        for (Part parameter : ApiWalk.parametersOf(library.document(), operation.pathItem(), whole)) {
            switch (parameter.string("in")) {
                case "body" -> request = parameter;
                case "formData" -> form.add(parameter);
                default -> plain.add(parameter);
            }
        }
        boolean needsBody = Lists.any(
                Lists.concat(form, List.of(request)), part -> part.object().isTrue("required"));
        Meta meta = Meta.at(operation.span());
        declare(
                OperationPart.WHOLE,
                operation.span(),
                () -> new ObjectType(
                        List.of(),
                        List.of(),
                        null,
                        needsBody ? List.of(OperationPart.REQUEST) : List.of(),
                        List.of(),
                        meta));
        declare(OperationPart.PARAMETERS, operation.span(), () -> ObjectType.of(located(plain), null, meta));
        if (!request.isAbsent()) {
            declareBody(OperationPart.REQUEST, request, request.object().span());
        } else if (!form.isEmpty()) {
            declare(
                    OperationPart.REQUEST,
                    operation.span(),
                    () -> ObjectType.of(parameters.properties(form), null, meta));
        }
        Part responses = whole.part("responses");
        responses
                .entriesWithoutExtensions()
                .forEach(status ->
                        declareBody(status.key().replaceAll("\\s", ""), responses.part(status), status.span()));
    }

    private List<Property> located(List<Part> parts) {
        Map<String, String> locations = new HashMap<>();
        parts.forEach(part -> locations.putIfAbsent(part.string("name"), part.string("in")));
        return Lists.map(parameters.properties(parts), property -> {
            JsonObject location = JsonObject.builder()
                    .put(OperationPart.LOCATION, locations.get(property.name()))
                    .build();
            return property.withType(property.type()
                    .under(new Meta(
                            property.type().span(),
                            Annotations.builder().extensions(location).build())));
        });
    }

    /** The part is its first media type, JSON before others. Each media type with that same schema refers to it. */
    private void declareBody(String part, Part body, Span span) {
        Map<String, Target> schemas = Slots.schemasOf(body);
        if (schemas.isEmpty()) {
            declare(part, span, () -> new AnyType(Meta.at(span)));
            return;
        }
        Target first = schemas.values().iterator().next();
        String name = declare(part, span, () -> read(first));
        Set<String> mediaTypes = new HashSet<>();
        schemas.forEach((written, schema) -> {
            String mediaType =
                    IDLE_IN_MEDIA_TYPE.matcher(written.toLowerCase(Locale.ROOT)).replaceAll("");
            if (!mediaType.isEmpty() && mediaTypes.add(mediaType)) {
                Span place = schema.schema().span();
                library.declare(
                        new OperationPart(route, part, mediaType).name(),
                        List.of(),
                        () -> schema.schema().equals(first.schema())
                                ? new Reference(name, Meta.at(place))
                                : read(schema),
                        place);
            }
        });
    }

    private Type read(Target schema) {
        return library.read(schema.schema(), schema.scope());
    }

    private String declare(String part, Span span, Supplier<Type> type) {
        return library.declare(new OperationPart(route, part).name(), List.of(), type, span);
    }
}
