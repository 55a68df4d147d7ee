package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Annotations;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes annotations as {@code .describe()} or {@code .meta()}, under JSON Schema's names. */
final class Metadata {
    private static final Js TRUE = Js.text("true");

    private Metadata() {}

    static Js append(Js code, Annotations annotations, @Nullable String format) {
        if (format == null && annotations.isEmpty()) {
            return code;
        }
        List<Js> entries = new ArrayList<>(2);
        addText("title", annotations.title(), entries);
        addText("description", annotations.description(), entries);
        addText("format", format, entries);
        JsonValue fallback = annotations.defaultValue();
        if (fallback != null) {
            entries.add(Js.entry("default", JsLiterals.of(fallback)));
        }
        if (!annotations.examples().isEmpty()) {
            entries.add(Js.entry("examples", JsLiterals.list(annotations.examples())));
        }
        String deprecation = annotations.deprecation();
        if (deprecation != null) {
            entries.add(Js.entry("deprecated", TRUE));
            addText("deprecationMessage", deprecation.isEmpty() ? null : deprecation, entries);
        }
        if (annotations.readOnly()) {
            entries.add(Js.entry("readOnly", TRUE));
        }
        if (annotations.writeOnly()) {
            entries.add(Js.entry("writeOnly", TRUE));
        }
        if (entries.size() == 1 && annotations.description() != null) {
            return code.then("describe", ((Js.Entry) entries.get(0)).value());
        }
        return entries.isEmpty() ? code : code.then("meta", Js.object(entries));
    }

    private static void addText(String key, @Nullable String text, List<Js> entries) {
        if (text != null) {
            entries.add(Js.entry(key, JsLiterals.string(text)));
        }
    }
}
