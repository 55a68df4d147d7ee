package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Components;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads a description's operations and components, beside the schemas that the library has declared. */
final class ApiReader {
    private final SchemaLibrary library;
    private final Part document;
    private final OperationReader reader;

    private ApiReader(SchemaLibrary library, OperationReader reader) {
        this.library = library;
        this.document = library.document();
        this.reader = reader;
    }

    static Graph read(SchemaLibrary library, Options options, Job job) {
        library.readDeclared();
        boolean comparing = options.get(CommonOptions.COMPARING);
        OperationReader reader = new OperationReader(library, comparing, job);
        ApiOperations operations = new ApiOperations(library.document());
        BiConsumer<Endpoint, String> add = (endpoint, name) -> library.add(reader.read(endpoint));
        if (comparing) {
            operations.drainEachUse(add);
            return library.toGraph(null);
        }
        operations.drain(add);
        operations.forEach((unused, name) -> job.report(
                OpenApiReader.OPERATIONS_NOT_CONVERTED,
                unused.span(),
                "This operation is not converted, because no path, webhook or other operation leads to it."));
        Components components = new ApiReader(library, reader).components();
        return withFileSchemas(
                library.toGraph(null, graph -> graph.withApi(graph.api().withComponents(components))));
    }

    /** Swagger 2.0 has its components at the top, and its bodies among the parameters. A form's fields are none. */
    private Components components() {
        Map<String, Type> schemas = new LinkedHashMap<>();
        Map<String, Response> responses = new LinkedHashMap<>();
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Map<String, Body> bodies = new LinkedHashMap<>();
        Map<String, Parameter> headers = new LinkedHashMap<>();
        Part components = document.part("components");
        Lists.concat(
                        components.part("schemas").entries(),
                        document.part("definitions").entries())
                .forEach(entry -> schemas.putIfAbsent(entry.key(), library.referTo(entry.value())));
        for (Part holder : List.of(components, document)) {
            forEach(
                    holder.part("responses"),
                    (entry, part) -> responses.put(entry.key(), reader.response(entry, part, document)));
            forEach(holder.part("parameters"), (entry, part) -> {
                if (part.string("in").equals("body")) {
                    bodies.put(entry.key(), reader.requestBody(part, document));
                } else if (!part.string("in").equals("formData")) {
                    reader.parameter(part, false).ifPresent(parameter -> parameters.put(entry.key(), parameter));
                }
            });
        }
        forEach(
                components.part("requestBodies"),
                (entry, part) -> bodies.put(entry.key(), reader.requestBody(part, document)));
        forEach(
                components.part("headers"),
                (entry, part) -> headers.put(entry.key(), reader.header(entry.key(), part)));
        return new Components(document.object().span(), schemas, responses, parameters, bodies, headers);
    }

    private static void forEach(Part map, BiConsumer<Part.Entry, Part> action) {
        for (Part.Entry entry : map.entries()) {
            Part part = map.part(entry);
            if (!part.isAbsent()) {
                action.accept(entry, part);
            }
        }
    }

    /** A bundler lists the schemas of other files among the components too. */
    private static Graph withFileSchemas(Graph graph) {
        Components components = graph.api().components();
        Map<String, Type> schemas = new LinkedHashMap<>(components.schemas());
        Set<String> listed = new HashSet<>();
        schemas.values().forEach(schema -> listed.addAll(Types.referencedNames(schema)));
        for (Definition definition : graph.definitions()) {
            if (!listed.contains(definition.name())
                    && !definition.span().source().equals(components.span().source())) {
                schemas.putIfAbsent(definition.name(), new Reference(definition.name(), Meta.at(definition.span())));
            }
        }
        return graph.withApi(graph.api().withComponents(components.withSchemas(schemas)));
    }
}
