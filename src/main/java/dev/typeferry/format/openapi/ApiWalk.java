package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Walks through every place of an OpenAPI document that can hold a schema, other than its named schemas. */
final class ApiWalk {
    private final Part document;
    private final Slots slots;
    private final Job job;
    private final Set<JsonObject> used = Identity.newSet();

    private ApiWalk(Part document, Slots slots, Job job) {
        this.document = document;
        this.slots = slots;
        this.job = job;
    }

    static void run(Part document, Slots slots, Job job) {
        ApiWalk walk = new ApiWalk(document, slots, job);
        new ApiOperations(document).forEach(walk::operation);
        Part components = document.part("components");
        // Swagger 2.0 has its shared parts at the top.
        for (Part holder : List.of(components, document)) {
            walk.unused(
                    holder.part("responses"), (key, response) -> walk.body(null, key, Slots.Side.RESPONSE, response));
            walk.unused(holder.part("parameters"), walk::sharedParameter);
        }
        walk.unused(components.part("requestBodies"), (key, body) -> walk.body(null, key, Slots.Side.REQUEST, body));
        walk.unused(
                components.part("headers"),
                (key, header) -> slots.single(nameOf(key).plus("Header"), header));
        walk.unused(components.part("mediaTypes"), (key, media) -> slots.single(nameOf(key), media));
    }

    private void operation(Endpoint operation, String operationName) {
        job.tick();
        Part part = operation.part();
        Slots.Name name = new Slots.Name(operationName, List.of(operation.words()));
        for (Part parameter : operation.listedParameters()) {
            if (!parameter.string("in").equals("body")) {
                used.add(parameter.object());
                mediaTypes(nameOf(parameter.string("name")), parameter);
            }
        }
        Endpoint.Parameters parameters = operation.parameters(document);
        parameters.bodies().forEach(body -> body(name.plus("Request"), body.sharedName(), Slots.Side.REQUEST, body));
        slots.fields(name.plus("Parameters"), parameters.plain(), operation.span());
        slots.fields(name.plus("Request"), parameters.formFields(), operation.span());
        Part request = part.part("requestBody");
        body(name.plus("Request"), request.sharedName(), Slots.Side.REQUEST, request);
        Part responses = part.part("responses");
        for (Part.Entry status : responses.entriesWithoutExtensions()) {
            Part response = responses.part(status);
            body(
                    name.plus("Response" + Words.pascalCase(status.key())),
                    response.sharedName(),
                    Slots.Side.RESPONSE,
                    response);
        }
    }

    private void body(Slots.@Nullable Name name, @Nullable String sharedName, Slots.Side side, Part body) {
        if (body.isAbsent()) {
            return;
        }
        slots.body(name, sharedName, side, body);
        if (used.add(body.object())) {
            Slots.Name owner = sharedName != null ? nameOf(sharedName) : Objects.requireNonNull(name);
            headers(owner, body);
            mediaTypes(owner, body);
        }
    }

    /** The parts of a multipart body have headers too. */
    private void mediaTypes(Slots.Name owner, Part body) {
        Part content = body.part("content");
        for (Part.Entry media : content.entries()) {
            Part mediaType = content.part(media);
            if (used.add(mediaType.object())) {
                Part encodings = mediaType.part("encoding");
                encodings.entries().forEach(encoding -> headers(owner, encodings.part(encoding)));
                mediaType.items("prefixEncoding").forEach(encoding -> headers(owner, encoding));
                headers(owner, mediaType.part("itemEncoding"));
            }
        }
    }

    private void headers(Slots.Name owner, Part holder) {
        Part headers = holder.part("headers");
        for (Part.Entry entry : headers.entries()) {
            Part header = headers.part(entry);
            if (!header.isAbsent() && used.add(header.object())) {
                String shared = header.sharedName();
                slots.single(
                        (shared != null ? nameOf(shared) : owner.plus(Words.pascalCase(entry.key()))).plus("Header"),
                        header);
            }
        }
    }

    private void sharedParameter(String key, Part parameter) {
        if (parameter.string("in").equals("body")) {
            body(null, key, Slots.Side.REQUEST, parameter);
        } else {
            slots.single(nameOf(key).plus("Parameter"), parameter);
        }
    }

    private void unused(Part shared, BiConsumer<String, Part> visitor) {
        for (Part.Entry entry : shared.entries()) {
            Part part = shared.part(entry);
            if (!part.isAbsent() && !used.contains(part.object())) {
                visitor.accept(entry.key(), part);
            }
        }
    }

    private static Slots.Name nameOf(String key) {
        return new Slots.Name(Words.pascalCase(key), List.of());
    }
}
