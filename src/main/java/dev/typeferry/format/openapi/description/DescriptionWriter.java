package dev.typeferry.format.openapi.description;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.model.Description;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a description as a document of one version of OpenAPI. */
public final class DescriptionWriter {
    private static final Code SEVERAL_DESCRIPTIONS = Code.error("several-descriptions");

    private DescriptionWriter() {}

    /** The graph's description, if it has one. Each has its own servers and security, so several are not merged. */
    public static @Nullable Description onlyOneOf(Graph graph, Job job) {
        List<Description> all = graph.api().descriptions();
        if (all.size() > 1) {
            throw job.refusal(
                    SEVERAL_DESCRIPTIONS,
                    all.get(1).tree().span().source().span(0, 0),
                    "This is a second description beside "
                            + FilePaths.of(all.get(0).tree().span().source())
                            + ", and one document can hold only one.",
                    "Convert each by itself, or leave out 'operations' to join only their schemas.");
        }
        if (!all.isEmpty() && graph.api().hasPaths()) {
            throw job.refusal(
                    SEVERAL_DESCRIPTIONS,
                    graph.api().components().span(),
                    "These operations cannot be added to the description in "
                            + FilePaths.of(all.get(0).tree().span().source()) + ".",
                    "Convert each by itself.");
        }
        return all.isEmpty() ? null : all.get(0);
    }

    /**
     * Writes the whole document.
     *
     * @param info the fields that replace those of the description's own {@code info}
     * @param schemas the named ones
     */
    public static JsonObject write(
            Description description,
            String version,
            JsonObject info,
            JsonObject schemas,
            Function<Type, JsonObject> schemaOf,
            Job job) {
        JsonObject source = withoutOtherDialect(version, description.tree(), job);
        if (description.version().startsWith("3.2") && version.startsWith("3.1")) {
            job.report(
                    DescriptionCodes.PART_CHANGED,
                    Objects.requireNonNullElse(source.get("openapi"), source).span(),
                    "OpenAPI 3.2 cannot be written, so the output is " + version + ".");
        }
        JsonObject.Builder document = JsonObject.builder()
                .put("openapi", version)
                .put("info", JsonObject.EMPTY)
                .putAll(withWebhooksOf(version, source.without(Set.of("openapi", "swagger")), job))
                .put(
                        "info",
                        Trees.at(
                                source.object("info").span().or(source.span()),
                                source.object("info").toBuilder().putAll(info)));
        JsonObject valid =
                Repairs.apply(VersionFit.apply(Trees.at(source.span(), document), version.substring(0, 3), job), job);
        IdentityHashMap<JsonValue, JsonValue> written = new IdentityHashMap<>();
        description.schemas().forEach(slot -> written.put(slot.standIn(), schemaOf.apply(slot.type())));
        return withSchemas(Trees.asObject(filled(valid, written, job)), schemas);
    }

    /** The schemas are written anew, in the dialect that the version has by default. */
    private static JsonObject withoutOtherDialect(String version, JsonObject document, Job job) {
        JsonMember dialect = document.member("jsonSchemaDialect");
        if (dialect == null
                || (version.startsWith("3.1") && dialect.value().asText().contains("/oas/3.1/"))) {
            return document;
        }
        job.report(
                DescriptionCodes.PART_CHANGED,
                dialect.keySpan(),
                "This is left out, because the schemas are written in OpenAPI's own dialect.");
        return document.without(Set.of(dialect.key()));
    }

    /** Before 3.1, tools agreed on an extension for them. */
    private static JsonObject withWebhooksOf(String version, JsonObject document, Job job) {
        JsonMember extension = document.member("x-webhooks");
        if (extension == null || version.startsWith("3.0") || document.has("webhooks")) {
            return document;
        }
        job.report(DescriptionCodes.PART_CHANGED, extension.keySpan(), "In OpenAPI 3.1, these are 'webhooks'.");
        return Trees.mapMembers(
                document,
                member -> Identity.same(member, extension)
                        ? Trees.member("webhooks", member.keySpan(), member.value())
                        : member);
    }

    private static JsonValue filled(JsonValue value, IdentityHashMap<JsonValue, JsonValue> schemas, Job job) {
        job.tick();
        JsonValue schema = value instanceof JsonObject object && object.isEmpty() ? schemas.get(value) : null;
        return schema != null ? schema : Trees.mapChildren(value, child -> filled(child, schemas, job));
    }

    private static JsonObject withSchemas(JsonObject document, JsonObject schemas) {
        JsonObject components = schemas.isEmpty()
                ? document.object("components").without(Set.of("schemas"))
                : Trees.with(document.object("components"), "schemas", schemas);
        return components.isEmpty() && (document.has("paths") || document.has("webhooks"))
                ? document.without(Set.of("components"))
                : Trees.with(document, "components", components);
    }
}
