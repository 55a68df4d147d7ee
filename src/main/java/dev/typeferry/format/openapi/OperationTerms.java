package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.format.jsonschema.reader.TermsReader;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Terms;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the {@link Terms} of an operation, some of which it has from its path or from the document. */
record OperationTerms(Part document, TermsReader reader) {
    Terms of(Endpoint endpoint, Endpoint.Parameters parameters) {
        Part operation = endpoint.part();
        // The document's security and servers are for calls to the API, and not for those that it makes.
        boolean isCalled = endpoint.route().origin() == Operation.Origin.PATH;
        return new Terms(
                reader.security(isCalled ? reader.holderOf("security", operation) : operation),
                servers(endpoint, isCalled),
                TermsReader.sunset(operation),
                others(endpoint, parameters));
    }

    private List<Terms.Server> servers(Endpoint endpoint, boolean isCalled) {
        if (document.value("swagger") != null) {
            return swaggerServers(endpoint.part());
        }
        List<Part> own = List.of(endpoint.part(), endpoint.pathItem());
        return (isCalled ? Lists.concat(own, List.of(document)) : own)
                .stream()
                        .map(holder -> holder.items("servers"))
                        .filter(servers -> !servers.isEmpty())
                        .limit(1)
                        .flatMap(List::stream)
                        .flatMap(server -> reader.servers(server.string("url"), server).stream())
                        .toList();
    }

    private List<Terms.Server> swaggerServers(Part operation) {
        Span span = Stream.of(document.value("basePath"), document.value("host"))
                .filter(Objects::nonNull)
                .map(stated -> stated.schema().span())
                .findFirst()
                .orElse(Span.NONE);
        String host = document.string("host");
        String url = (host.isEmpty() ? "" : "//" + host) + document.string("basePath");
        List<String> schemes =
                reader.strings(reader.holderOf("schemes", operation).value("schemes"));
        if (host.isEmpty() || schemes.isEmpty()) {
            return url.isEmpty() ? List.of() : List.of(TermsReader.server(url, span));
        }
        return schemes.stream()
                .map(scheme -> TermsReader.server(scheme + ":" + url, span))
                .toList();
    }

    private Map<String, JsonValue> others(Endpoint endpoint, Endpoint.Parameters parameters) {
        Map<String, JsonValue> others = new LinkedHashMap<>();
        if (endpoint.route().origin() == Operation.Origin.CALLBACK) {
            Part.Entry url = endpoint.address();
            others.put("the URL", Located.at(url.keySpan(), JsonString.of(url.key())));
        }
        endpoint.listedParameters().forEach(parameter -> addOfParameter(parameter, others));
        for (Part header : parameters.reserved()) {
            String name = header.string("name").toLowerCase(Locale.ROOT);
            others.put("the parameter " + name + ", which OpenAPI 3 ignores,", reader.essence(header.place()));
        }
        if (takesUndeclaredUpload(endpoint.part(), parameters)) {
            add(endpoint.part(), "consumes", "an undeclared body", others);
        }
        for (Part media : endpoint.part().part("requestBody").part("content").parts()) {
            List.of("prefixEncoding", "itemEncoding").forEach(key -> add(media, key, "the request", others));
            Part fields = media.part("encoding");
            for (Part.Entry field : fields.entries()) {
                List.of("headers", "allowReserved", "encoding")
                        .forEach(key -> add(fields.part(field), key, "the field " + field.key(), others));
            }
        }
        Part responses = endpoint.part().part("responses");
        for (Part.Entry status : responses.entriesWithoutExtensions()) {
            Part response = responses.part(status);
            String owner = "the response " + status.key();
            add(response, "links", owner, others);
            addEncodings(response, owner, others);
        }
        return others;
    }

    private void addOfParameter(Part parameter, Map<String, JsonValue> others) {
        String owner = "the parameter " + parameter.string("name");
        for (String flag : List.of("allowReserved", "allowEmptyValue")) {
            if (parameter.isTrue(flag)) {
                add(parameter, flag, owner, others);
            }
        }
        // Swagger 2.0 gives a list inside a list a separator of its own.
        Part items = parameter.part("items");
        if (!List.of("", "csv").contains(items.string("collectionFormat"))) {
            add(items, "collectionFormat", "the items of " + owner, others);
        }
        addEncodings(parameter, owner, others);
    }

    /** Only the fields of a request are compared by their encodings. */
    private void addEncodings(Part holder, String owner, Map<String, JsonValue> others) {
        for (Part media : holder.part("content").parts()) {
            List.of("encoding", "prefixEncoding", "itemEncoding").forEach(key -> add(media, key, owner, others));
        }
    }

    /** Swagger 2.0 may name a media type and no body. Where that is JSON, it is only a habit. */
    private boolean takesUndeclaredUpload(Part operation, Endpoint.Parameters parameters) {
        return parameters.bodies().isEmpty()
                && parameters.formFields().isEmpty()
                && Lists.any(reader.strings(operation.value("consumes")), each -> !each.contains("json"));
    }

    private void add(Part part, String key, String owner, Map<String, JsonValue> others) {
        Target value = part.value(key);
        if (value != null) {
            others.put("'" + key + "' of " + owner, reader.essence(value));
        }
    }
}
