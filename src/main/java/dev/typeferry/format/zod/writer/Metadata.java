package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Annotations;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import org.jspecify.annotations.Nullable;

/** Writes annotations as {@code .describe()} or {@code .meta()}, under JSON Schema's names. */
final class Metadata {
    private Metadata() {}

    static Js append(Js code, Annotations annotations, @Nullable String format) {
        if (format == null && annotations.isEmpty()) {
            return code;
        }
        String deprecation = annotations.deprecation();
        JsonObject entries = JsonObject.builder()
                .put("title", annotations.title())
                .put("description", annotations.description())
                .put("format", format)
                .put("default", annotations.defaultValue())
                .put("examples", annotations.examples().isEmpty() ? null : JsonArray.of(annotations.examples()))
                .put("deprecated", deprecation == null ? null : JsonBoolean.TRUE)
                .put("deprecationMessage", "".equals(deprecation) ? null : deprecation)
                .put("readOnly", annotations.readOnly() ? JsonBoolean.TRUE : null)
                .put("writeOnly", annotations.writeOnly() ? JsonBoolean.TRUE : null)
                .build();
        if (entries.members().size() == 1 && annotations.description() != null) {
            return code.then("describe", JsLiterals.string(annotations.description()));
        }
        return entries.isEmpty() ? code : code.then("meta", JsLiterals.of(entries));
    }
}
