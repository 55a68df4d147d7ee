package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.Located;
import java.util.Objects;
import java.util.regex.Pattern;

/** AsyncAPI's schemas that name their own language: {@code {schemaFormat: ..., schema: ...}}. */
public final class MultiFormatSchemas {
    private static final Pattern JSON_SCHEMA =
            Pattern.compile("(?i)|application/(?:vnd\\.aai\\.asyncapi|vnd\\.oai\\.openapi|schema\\+).*");
    private static final Pattern SINCE_2020 = Pattern.compile("2020-12|openapi.*version=3\\.[1-9]");

    private MultiFormatSchemas() {}

    /** Whether a format, which is empty if none is stated, is one of JSON Schema's dialects. */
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

    /** The schema in the scope of a later draft than AsyncAPI's own, if its format or its {@code $schema} names one. */
    public static Target inFormat(String schemaFormat, Target schema) {
        SchemaScope scope = schema.scope();
        Dialect stated = SINCE_2020.matcher(schemaFormat).find()
                ? Dialect.DRAFT_2020
                : schemaFormat.contains("2019-09") ? Dialect.DRAFT_2019 : Dialect.of(schema.schema(), scope.dialect());
        return stated == scope.dialect() || !isLaterDraft(stated)
                ? schema
                : new Target(
                        schema.schema(),
                        new SchemaScope(scope.base(), scope.resource(), stated, scope.dynamicAnchors()),
                        schema.path());
    }

    static boolean isLaterDraft(Dialect dialect) {
        return dialect == Dialect.DRAFT_2019 || dialect == Dialect.DRAFT_2020;
    }

    /** The JSON Schema inside such a wrapper, which is "any value" for another language; any other schema as it is. */
    public static Target unwrap(Target schema, Job job) {
        if (!(schema.schema() instanceof JsonObject wrapper) || wrapper.has("type") || !wrapper.has("schema")) {
            return inFormat("", schema);
        }
        String format = Objects.toString(wrapper.string("schemaFormat"), "");
        if (isJsonSchema(format)) {
            return inFormat(format, schema.child("schema", Objects.requireNonNull(wrapper.get("schema"))));
        }
        reportForeign(format, wrapper.span(), job);
        return schema.child("schema", Located.at(wrapper.span(), JsonBoolean.TRUE));
    }
}
