package dev.typeferry.format.openapi;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.Dialect;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the schemas of a Swagger 2.0 or OpenAPI 3 document, or of a bare {@code components} fragment. */
final class OpenApiReader {
    static final Code OPERATIONS_NOT_CONVERTED = Code.note("operations-not-converted", Severity.INFO);

    private static final Pattern KNOWN_VERSION = Pattern.compile("(?:2(?:\\.0)?|3(?:\\.[012])?)(?:\\..*)?");

    private OpenApiReader() {}

    static Graph read(Input input, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        if (!(root instanceof JsonObject document)
                || Stream.of("openapi", "swagger", "components", "definitions").noneMatch(document::has)) {
            throw job.refusal(
                    root instanceof JsonNull ? Code.EMPTY_DOCUMENT : Code.INVALID_DOCUMENT,
                    root.span(),
                    "This is no OpenAPI document: it has neither 'openapi', 'swagger' nor 'components'.");
        }
        SchemaLibrary library = new SchemaLibrary(input, document, dialect(document, job), options, job);
        JsonObject schemas = holder(document.object("components"), "schemas", job);
        JsonObject definitions = holder(document, "definitions", job);
        library.declareAll(schemas, library.scope());
        library.declareAll(definitions, library.scope());

        Operations operations = new Operations(library);
        List<Operations.Operation> all = operations.of(document);
        if (options.find(OpenApiFormat.OPERATIONS).orElse(schemas.isEmpty() && definitions.isEmpty())) {
            all.forEach(new OperationTypes(library, operations, job)::declare);
        } else if (!all.isEmpty()) {
            job.report(
                    OPERATIONS_NOT_CONVERTED,
                    all.get(0).span(),
                    "Only the named schemas are converted, not the "
                            + (all.size() == 1 ? "operation." : all.size() + " operations."),
                    "Set oapiOperations to get types for their bodies and parameters.");
        }
        return library.toGraph(null);
    }

    private static JsonObject holder(JsonObject parent, String key, Job job) {
        JsonValue holder = parent.get(key);
        if (holder != null && !(holder instanceof JsonObject || holder instanceof JsonNull)) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    holder.span(),
                    "'" + key + "' must be an object of schemas, not "
                            + holder.kind().phrase() + ".");
        }
        return parent.object(key);
    }

    private static Dialect dialect(JsonObject document, Job job) {
        JsonValue stated = document.has("openapi") ? document.get("openapi") : document.get("swagger");
        if (stated == null) {
            return Dialect.OPENAPI_3_1;
        }
        String version = stated instanceof JsonString text ? text.value() : stated.toString();
        if (!KNOWN_VERSION.matcher(version).matches()) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    stated.span(),
                    "This version cannot be read. Those that can are 2.0, 3.0, 3.1 and 3.2.");
        }
        return version.startsWith("3.1") || version.startsWith("3.2") ? Dialect.OPENAPI_3_1 : Dialect.OPENAPI_3_0;
    }
}
