package dev.typeferry.format.openapi;

import dev.typeferry.format.openapi.description.DescriptionCodes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Type;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes operations that come without a description, as those of Spring's controllers do. */
record PathsWriter(Function<Type, JsonObject> schemaOf, Job job) {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    JsonObject items(List<Operation> operations) {
        Map<String, JsonObject.Builder> byAddress = new LinkedHashMap<>();
        for (Operation operation : operations) {
            String method = operation.route().method().toLowerCase(Locale.ROOT);
            if (operation.route().origin() == Operation.Origin.PATH && METHODS.contains(method)) {
                byAddress
                        .computeIfAbsent(operation.route().address(), unused -> JsonObject.builder())
                        .put(method, operation(operation));
            } else {
                job.report(
                        DescriptionCodes.PART_LOST,
                        operation.meta().span(),
                        "OpenAPI has no place for " + operation.route().label() + ", so it was left out.");
            }
        }
        JsonObject.Builder items = JsonObject.builder();
        byAddress.forEach((address, item) -> items.put(address, item.build()));
        return items.build();
    }

    private JsonObject operation(Operation operation) {
        Annotations about = operation.meta().annotations();
        Body request = operation.request();
        JsonObject.Builder responses = JsonObject.builder();
        operation.responses().forEach(response -> responses.put(response.status(), response(response)));
        List<JsonObject> parameters = operation.parameters().stream()
                .map(each -> parameter(
                        each,
                        JsonObject.builder()
                                .put("name", each.name())
                                .put("in", each.place().id())))
                .toList();
        return JsonObject.builder()
                .put("operationId", operation.name())
                .put("tags", operation.tags().isEmpty() ? null : JsonArray.ofStrings(operation.tags()))
                .put("summary", about.title())
                .put("description", about.description())
                .put("deprecated", flag(about.deprecation() != null))
                .put("parameters", parameters.isEmpty() ? null : JsonArray.of(parameters))
                .put("requestBody", request == null ? null : request(request))
                .put("responses", responses.build())
                .build();
    }

    /** What a parameter's type says in words belongs to the parameter, where tools show it. */
    private JsonObject parameter(Parameter parameter, JsonObject.Builder start) {
        Type type = parameter.type();
        Annotations about = type.annotations();
        Annotations ofSchema =
                about.toBuilder().description(null).deprecation(null).build();
        Style style = parameter.style();
        return start.put("description", about.description())
                .put("required", flag(parameter.value().required()))
                .put("deprecated", flag(about.deprecation() != null))
                .put("style", style.name().matches("form|simple") ? null : style.name())
                .put("explode", style.explode() == style.name().equals("form") ? null : JsonBoolean.of(style.explode()))
                .put("schema", schemaOf.apply(type.withMeta(new Meta(type.span(), ofSchema))))
                .build();
    }

    private JsonObject request(Body body) {
        return JsonObject.builder()
                .put("description", body.meta().annotations().description())
                .put("required", flag(body.required()))
                .put("content", contents(body))
                .build();
    }

    private JsonObject response(Response response) {
        Body body = response.body();
        JsonObject.Builder headers = JsonObject.builder();
        response.headers().forEach(header -> headers.put(header.name(), parameter(header, JsonObject.builder())));
        return JsonObject.builder()
                .put("description", Objects.toString(body.meta().annotations().description(), ""))
                .put("headers", response.headers().isEmpty() ? null : headers.build())
                .put("content", body.contents().isEmpty() ? null : contents(body))
                .build();
    }

    private JsonObject contents(Body body) {
        JsonObject.Builder contents = JsonObject.builder();
        for (Content content : body.contents()) {
            Type type = content.type();
            contents.put(
                    content.mediaType(),
                    type == null ? JsonObject.EMPTY : JsonObject.of("schema", schemaOf.apply(type)));
        }
        return contents.build();
    }

    private static @Nullable JsonValue flag(boolean isSet) {
        return isSet ? JsonBoolean.TRUE : null;
    }
}
