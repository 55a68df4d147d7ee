package dev.typeferry.format.typescript.writer;

import dev.typeferry.analysis.Bytes;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Components;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Type;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonPrinter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the parameters, the body and the responses of an operation, or refers to the components that they are. */
final class OperationMembers {
    private static final List<Place> PLACES = List.of(Place.QUERY, Place.HEADER, Place.PATH, Place.COOKIE);
    private static final Pattern STATUS_CODE = Pattern.compile("[1-9]\\d\\d");
    private static final String OTHER_HEADERS = "[name: string]: unknown";

    private final Components components;
    private final DeclarationWriter types;
    private final Type blob;
    private final CodeWriter out;
    private final Job job;

    /** By a type, the key of the component that holds it. */
    private final IdentityHashMap<Type, String> keys = new IdentityHashMap<>();

    OperationMembers(Components components, DeclarationWriter types, Type blob, CodeWriter out, Job job) {
        this.components = components;
        this.types = types;
        this.blob = blob;
        this.out = out;
        this.job = job;
        components.responses().forEach((key, each) -> each.body().types().forEach(type -> keys.putIfAbsent(type, key)));
        components.requestBodies().forEach((key, each) -> each.types().forEach(type -> keys.putIfAbsent(type, key)));
        components.parameters().forEach((key, each) -> keys.putIfAbsent(each.type(), key));
        components.headers().forEach((key, each) -> keys.putIfAbsent(each.type(), key));
    }

    void components(Components all) {
        section("schemas", all.schemas(), this::member);
        section("responses", all.responses(), this::response);
        section("parameters", all.parameters(), this::sharedParameter);
        section("requestBodies", all.requestBodies(), this::request);
        section("headers", all.headers(), this::sharedParameter);
    }

    void operation(Operation operation) {
        job.tick();
        parameters(operation.parameters());
        Body request = operation.request();
        if (request == null) {
            absent(List.of("requestBody"));
        } else {
            String name = request.required() ? "requestBody" : "requestBody?";
            String key = keyOf(request);
            if (key != null && request.equals(components.requestBodies().get(key))) {
                refer(name, "requestBodies", key);
            } else {
                request(name, request);
            }
        }
        Map<String, Response> byStatus = new LinkedHashMap<>();
        operation.responses().forEach(each -> byStatus.putIfAbsent(statusKey(each.status()), each));
        block("responses", byStatus, this::responseOrComponent);
    }

    /** openapi-fetch looks a code up as a number, and a range in capitals. */
    private static String statusKey(String status) {
        return STATUS_CODE.matcher(status).matches()
                ? status
                : Identifiers.propertyKey(status.endsWith("xx") ? status.toUpperCase(Locale.ROOT) : status);
    }

    /** A place is optional if all its parameters are. */
    void parameters(List<Parameter> all) {
        if (all.isEmpty()) {
            out.line("parameters: { " + absences(PLACES.stream().map(Place::id).toList()) + " };");
            return;
        }
        out.block("parameters: {", "};", () -> {
                    List<String> unused = new ArrayList<>();
                    Parameter wholeQuery = Lists.find(all, each -> each.place() == Place.QUERYSTRING);
                    for (Place place : PLACES) {
                        List<Parameter> own = Lists.filter(all, each -> each.place() == place);
                        if (!own.isEmpty()) {
                            boolean required =
                                    Lists.any(own, each -> each.value().required());
                            out.block(
                                            place.id() + (required ? ": {" : "?: {"),
                                            "};",
                                            () -> own.forEach(each -> parameter(
                                                    each.name(), each, "parameters", components.parameters())))
                                    .endLine();
                        } else if (place == Place.QUERY && wholeQuery != null) {
                            parameter(place.id(), wholeQuery, "parameters", components.parameters());
                        } else {
                            unused.add(place.id());
                        }
                    }
                    absent(unused);
                })
                .endLine();
    }

    private void parameter(String name, Parameter parameter, String section, Map<String, Parameter> shared) {
        types.writeComment(parameter.type(), name);
        String member = Identifiers.propertyKey(name) + (parameter.value().required() ? "" : "?");
        String key = keys.get(parameter.type());
        if (key != null && shared.containsKey(key) && shared.get(key).type().equals(parameter.type())) {
            refer(member, section, key);
        } else {
            member(member, parameter.type());
        }
    }

    private void sharedParameter(String name, Parameter parameter) {
        types.writeComment(parameter.type(), parameter.name());
        member(name, parameter.type());
    }

    private void request(String name, Body body) {
        comment(body.meta());
        out.block(name + ": {", "};", () -> content(body)).endLine();
    }

    private void responseOrComponent(String status, Response response) {
        String key = keyOf(response.body());
        Response shared = components.responses().get(key);
        if (key != null
                && shared != null
                && shared.headers().equals(response.headers())
                && shared.body().contents().equals(response.body().contents())) {
            refer(status, "responses", key);
        } else {
            response(status, response);
        }
    }

    private void response(String name, Response response) {
        comment(response.body().meta());
        out.block(name + ": {", "};", () -> {
                    if (response.headers().isEmpty()) {
                        out.line("headers?: { " + OTHER_HEADERS + " };");
                    } else {
                        out.block("headers: {", "};", () -> {
                                    response.headers()
                                            .forEach(each ->
                                                    parameter(each.name(), each, "headers", components.headers()));
                                    out.line(OTHER_HEADERS + ";");
                                })
                                .endLine();
                    }
                    content(response.body());
                })
                .endLine();
    }

    private @Nullable String keyOf(Body body) {
        return body.types().findFirst().map(keys::get).orElse(null);
    }

    private void content(Body body) {
        Map<String, Content> byMediaType = new LinkedHashMap<>();
        body.contents().forEach(each -> byMediaType.putIfAbsent(JsonPrinter.quote(each.mediaType()), each));
        block(byMediaType.isEmpty() ? "content?" : "content", byMediaType, (name, content) -> {
            Type type = Objects.requireNonNullElseGet(
                    content.type(), () -> Bytes.isBinary(content.mediaType()) ? blob : new AnyType(Meta.NONE));
            types.writeComment(type, "");
            member(name, content.perItem() ? ArrayType.of(type, Meta.NONE) : type);
        });
    }

    /** Writes a member with an entry for each key. {@code entry} is given the key as TypeScript spells it. */
    private <T> void section(String name, Map<String, T> entries, BiConsumer<String, T> entry) {
        block(name, entries, (key, each) -> entry.accept(Identifiers.propertyKey(key), each));
    }

    private <T> void block(String name, Map<String, T> entries, BiConsumer<String, T> entry) {
        if (entries.isEmpty()) {
            out.line(name + ": never;");
        } else {
            out.block(name + ": {", "};", () -> entries.forEach(entry)).endLine();
        }
    }

    private void member(String name, Type type) {
        out.write(name).write(":");
        types.writeInPlace(type).line(";");
    }

    private void refer(String name, String section, String key) {
        out.line(name + ": components[\"" + section + "\"][" + JsonPrinter.quote(key) + "];");
    }

    /** Writes members that must not be given, on one line. */
    void absent(List<String> names) {
        if (!names.isEmpty()) {
            out.line(absences(names) + ";");
        }
    }

    private static String absences(List<String> names) {
        return String.join("?: never; ", names) + "?: never";
    }

    void comment(Meta meta) {
        types.writeComment(new AnyType(new Meta(meta.span(), Operation.documentation(meta))), "");
    }
}
