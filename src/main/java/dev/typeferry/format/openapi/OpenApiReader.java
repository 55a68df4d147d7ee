package dev.typeferry.format.openapi;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.format.jsonschema.reader.JsonSchemaReader;
import dev.typeferry.format.jsonschema.reader.OutsideSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.format.openapi.description.DescriptionReader;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the schemas of a Swagger 2.0 or OpenAPI 3 document, or of a bare {@code components} fragment. */
final class OpenApiReader {
    static final Code OPERATIONS_NOT_CONVERTED = Code.note("operations-not-converted", Severity.INFO);

    private static final Pattern KNOWN_VERSION = Pattern.compile("(?:2(?:\\.0)?|3(?:\\.[012])?)(?:\\..*)?");

    private static final Set<String> SHARED_PARTS =
            Set.of("responses", "requestBodies", "parameters", "headers", "callbacks", "pathItems", "mediaTypes");

    private OpenApiReader() {}

    static Graph read(Input input, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        if (root instanceof JsonObject map && Vocabulary.isMapOfSchemas(map) && !map.has("components")) {
            return JsonSchemaReader.read(input, options, job);
        }
        if (!(root instanceof JsonObject document)
                || Stream.of("openapi", "swagger", "components", "definitions").noneMatch(document::has)) {
            throw job.refusal(
                    root instanceof JsonNull ? Code.EMPTY_DOCUMENT : Code.INVALID_DOCUMENT,
                    root.span(),
                    "This is no OpenAPI document: it has neither 'openapi', 'swagger' nor 'components'.");
        }
        SchemaLibrary library = new SchemaLibrary(input, document, dialect(document, job), options, job);
        Part api = library.document();
        List<Part.Entry> named = Lists.concat(
                schemasUnder(api.part("components"), "schemas", job), schemasUnder(api, "definitions", job));
        library.declareAll(named);

        if (OutsideSchemas.mayOccurIn(input.document().text())) {
            // Schemas with names of their own come first, so that no name made for an operation takes one of theirs.
            ApiWalk.run(api, new NamedSchemasOnly(new OutsideSchemas(library)), job);
            library.readDeclared();
        }
        if (options.get(CommonOptions.OPERATIONS)) {
            return options.get(CommonOptions.WHOLE_DESCRIPTION)
                    ? readWhole(library, document, named, options, job)
                    : ApiReader.read(library, options, job);
        }
        if (options.find(OpenApiFormat.OPERATIONS).orElse(named.isEmpty())) {
            OperationTypes types = new OperationTypes(library, job);
            ApiWalk.run(api, types, job);
            return types.toGraph(options);
        }
        reportNotConverted(new ApiOperations(api).outermost(), api, job);
        return library.toGraph(null);
    }

    private static Graph readWhole(
            SchemaLibrary library, JsonObject document, List<Part.Entry> named, Options options, Job job) {
        // A fragment that has only schemas describes no API, and may stand beside one that does.
        if (document.without(Set.of("definitions", "components")).isEmpty()
                && document.object("components").without(Set.of("schemas")).isEmpty()) {
            return library.toGraph(null);
        }
        JsonValue stated = statedVersion(document);
        String suggested = document.has("components") ? "3.1.0" : "2.0";
        String version = stated == null ? suggested : stated.asText();
        boolean sharesPathItems = OpenApiWriter.versionFor(version, options).startsWith("3.1");
        return DescriptionReader.read(library, named, version, sharesPathItems, options, job);
    }

    private static @Nullable JsonValue statedVersion(JsonObject document) {
        return document.has("openapi") ? document.get("openapi") : document.get("swagger");
    }

    private static void reportNotConverted(List<Endpoint> operations, Part api, Job job) {
        String hint = "Set 'operations' to convert them too, or oapiOperations to get only types for their bodies and"
                + " parameters.";
        if (!operations.isEmpty()) {
            job.report(
                    OPERATIONS_NOT_CONVERTED,
                    operations.get(0).span(),
                    "Only the named schemas are converted, not the "
                            + (operations.size() == 1 ? "operation." : operations.size() + " operations."),
                    hint);
            return;
        }
        Lists.concat(api.part("components").entries(), api.entries()).stream()
                .filter(entry -> SHARED_PARTS.contains(entry.key())
                        && entry.value().schema() instanceof JsonObject parts
                        && !parts.isEmpty())
                .findFirst()
                .ifPresent(shared -> job.report(
                        OPERATIONS_NOT_CONVERTED,
                        shared.keySpan(),
                        "Only the named schemas are converted, not the shared parts of operations.",
                        hint));
    }

    private static List<Part.Entry> schemasUnder(Part parent, String key, Job job) {
        Target holder = parent.value(key);
        if (holder != null && !(holder.schema() instanceof JsonObject || holder.schema() instanceof JsonNull)) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    holder.schema().span(),
                    "'" + key + "' must be an object of schemas, not "
                            + holder.schema().kind().phrase() + ".");
        }
        return parent.part(key).entries();
    }

    private static Dialect dialect(JsonObject document, Job job) {
        JsonValue stated = statedVersion(document);
        if (stated == null) {
            return Dialect.OPENAPI_3_1;
        }
        String version = stated.asText();
        if (!KNOWN_VERSION.matcher(version).matches()) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    stated.span(),
                    "This version cannot be read. Those that can are 2.0, 3.0, 3.1 and 3.2.");
        }
        return version.startsWith("3.1") || version.startsWith("3.2") ? Dialect.OPENAPI_3_1 : Dialect.OPENAPI_3_0;
    }
}
