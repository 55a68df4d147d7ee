package dev.typeferry.format.crd;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.SchemaScope;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a stream of Kubernetes resources. Each CustomResourceDefinition gives one type, from its storage version. */
final class CrdReader {
    static final Code NOT_CONVERTED = Code.note("resource-not-converted", Severity.INFO);

    private final SchemaLibrary library;
    private final CommonOptions.Access access;
    private final Job job;

    private CrdReader(SchemaLibrary library, CommonOptions.Access access, Job job) {
        this.library = library;
        this.access = access;
        this.job = job;
    }

    static Graph read(Input input, Options options, Job job) {
        List<JsonValue> documents = input.documents(input.document());
        if (!CrdFormat.resembles(documents)) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    documents.get(0).span(),
                    "No document here has the kind " + CrdFormat.KIND + ".");
        }
        SchemaLibrary library = new SchemaLibrary(input, documents.get(0), Dialect.OPENAPI_3_0, options, job);
        CrdReader reader = new CrdReader(library, options.get(CommonOptions.ACCESS), job);
        for (JsonValue resource : resources(documents)) {
            if (isDefinition(resource)) {
                reader.declare((JsonObject) resource);
            } else {
                job.report(NOT_CONVERTED, resource.span(), "This is no " + CrdFormat.KIND + ", so it gives no type.");
            }
        }
        return library.toGraph(null);
    }

    /** The documents, with the items in place of a list such as "kubectl get crds" prints. */
    static List<JsonValue> resources(List<JsonValue> documents) {
        return documents.stream()
                .flatMap(document -> document instanceof JsonObject list
                                && Objects.toString(list.string("kind")).endsWith("List")
                        ? list.items("items").stream()
                        : Stream.of(document))
                .toList();
    }

    static boolean isDefinition(JsonValue resource) {
        return resource instanceof JsonObject object && CrdFormat.KIND.equals(object.string("kind"));
    }

    private void declare(JsonObject definition) {
        JsonObject spec = definition.object("spec");
        String kind = spec.object("names").string("kind");
        if (kind == null || kind.isEmpty()) {
            job.report(
                    Code.TYPE_SKIPPED, definition.span(), "This definition has no spec.names.kind, so it is left out.");
            return;
        }
        JsonObject version = storageVersion(spec, kind);
        // v1beta1 may have one schema for all versions.
        JsonObject holder = version.has("schema") ? version.object("schema") : spec.object("validation");
        JsonValue written = holder.get("openAPIV3Schema");
        List<String> group = List.of(Objects.toString(spec.string("group"), "").split("\\.", -1));
        Span span = definition.span();
        if (written == null) {
            job.report(Code.TYPE_WIDENED, span, kind + " has no openAPIV3Schema, so any object is accepted.");
            library.declare(kind, group, () -> ObjectType.of(List.of(), null, Meta.at(span)), span);
        } else {
            ResourceMembers members = new ResourceMembers(apiVersionsOf(spec), List.of(kind));
            JsonValue schema = new PlainSchemas(kind, access, job).ofResource(written, members);
            SchemaScope scope = new SchemaScope(library.scope().base(), schema, Dialect.OPENAPI_3_0, Map.of());
            library.declare(kind, group, new Target(schema, scope, List.of(kind)), span);
        }
    }

    private static List<JsonObject> versionsOf(JsonObject spec) {
        return spec.items("versions").stream()
                .filter(JsonObject.class::isInstance)
                .map(JsonObject.class::cast)
                .toList();
    }

    /** Those that a manifest may name. v1beta1 may state its only one as "version". */
    private static List<String> apiVersionsOf(JsonObject spec) {
        String group = spec.string("group");
        Stream<String> listed = versionsOf(spec).stream()
                .filter(version -> version.isTrue("storage") || !JsonBoolean.FALSE.equals(version.get("served")))
                .flatMap(version -> Stream.ofNullable(version.string("name")));
        return group == null
                ? List.of()
                : Stream.concat(Stream.ofNullable(spec.string("version")), listed)
                        .distinct()
                        .map(version -> group + "/" + version)
                        .toList();
    }

    private JsonObject storageVersion(JsonObject spec, String kind) {
        List<JsonObject> versions = versionsOf(spec);
        JsonObject stored = versions.stream()
                .filter(version -> version.isTrue("storage"))
                .findFirst()
                .orElse(versions.isEmpty() ? JsonObject.EMPTY : versions.get(0));
        for (JsonObject other : Lists.filter(versions, version -> !Identity.same(version, stored))) {
            job.report(
                    NOT_CONVERTED,
                    other.span(),
                    kind + " is converted from its version " + stored.string("name") + ", not from "
                            + other.string("name") + ".");
        }
        return stored;
    }
}
