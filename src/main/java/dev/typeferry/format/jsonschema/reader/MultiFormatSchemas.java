package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.Objects;
import java.util.regex.Pattern;

/** AsyncAPI's schemas that name their own language: {@code {schemaFormat: ..., schema: ...}}. */
public final class MultiFormatSchemas {
    private static final Pattern JSON_SCHEMA =
            Pattern.compile("application/(?:vnd\\.aai\\.asyncapi|vnd\\.oai\\.openapi|schema\\+).*");

    private MultiFormatSchemas() {}

    public static boolean isJsonSchema(String schemaFormat) {
        return JSON_SCHEMA.matcher(schemaFormat).matches();
    }

    /** Reports a schema in another language, such as Avro or Protobuf. */
    public static void reportForeign(String schemaFormat, Span span, Job job) {
        job.report(
                Code.TYPE_SKIPPED,
                span,
                "A schema in the format " + schemaFormat + " cannot be read, so it is left out.");
    }

    /** The JSON Schema inside such a wrapper, which is "any value" for another language; any other schema as it is. */
    static JsonValue unwrap(JsonValue schema, Job job) {
        if (!(schema instanceof JsonObject wrapper) || wrapper.has("type") || !wrapper.has("schema")) {
            return schema;
        }
        String format = wrapper.string("schemaFormat");
        if (format == null || isJsonSchema(format)) {
            return Objects.requireNonNull(wrapper.get("schema"));
        }
        reportForeign(format, schema.span(), job);
        return Located.at(schema.span(), JsonBoolean.TRUE);
    }
}
