package dev.typeferry.format.jsonschema;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import dev.typeferry.schemacheck.CustomKeyword;
import dev.typeferry.schemacheck.Evaluation;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Checks a JSON Schema against the meta-schema of its draft. The document is only the value here: its {@code $schema}
 * picks one of five meta-schemas that come with networknt, and nothing that it names is loaded.
 */
final class MetaSchemas {
    private static final Map<String, Dialect> BY_DRAFT = Map.of(
            "draft-04", Dialects.getDraft4(),
            "draft-06", Dialects.getDraft6(),
            "draft-07", Dialects.getDraft7(),
            "2019-09", Dialects.getDraft201909(),
            "2020-12", Dialects.getDraft202012());

    private static final Pattern DRAFT = Pattern.compile(String.join("|", BY_DRAFT.keySet()));

    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDialects(
            BY_DRAFT.values().stream()
                    .map(dialect -> Dialect.builder(dialect)
                            .keywords(CustomKeyword.all())
                            .unknownKeywordFactory((keyword, context) -> null)
                            .build())
                    .toList(),
            registry -> registry.schemaLoader(
                    loader -> loader.allow(iri -> iri.toString().matches("https?://json-schema\\.org/draft.*"))));

    private MetaSchemas() {}

    static List<Diagnostic> problems(JsonValue document, Job job) {
        if (!(document instanceof JsonArray list)) {
            return problemsOfSchema(document, job);
        }
        return IntStream.range(0, list.items().size())
                .boxed()
                .flatMap(index -> problemsOfSchema(list.items().get(index), job).stream()
                        .map(error -> new Diagnostic(
                                error.severity(),
                                error.code(),
                                error.message(),
                                error.hint(),
                                error.span(),
                                "/" + index + error.pointer())))
                .limit(Evaluation.MAX_ERRORS)
                .toList();
    }

    /** A schema that names no draft is sound if any draft takes it, and else is judged by the one that it suits best. */
    private static List<Diagnostic> problemsOfSchema(JsonValue schema, Job job) {
        JsonObject keywords = schema instanceof JsonObject object ? object : JsonObject.EMPTY;
        Matcher named = DRAFT.matcher(Objects.toString(keywords.string("$schema"), ""));
        if (named.find()) {
            return against(named.group(), schema, job);
        }
        // The older drafts do not know $defs, and would pass whatever it holds.
        List<String> drafts = keywords.has("$defs") ? List.of("2020-12", "2019-09") : List.of("draft-07", "draft-04");
        List<Diagnostic> errors = against(drafts.get(0), schema, job);
        return errors.isEmpty() || against(drafts.get(1), schema, job).isEmpty() ? List.of() : errors;
    }

    private static List<Diagnostic> against(String draft, JsonValue schema, Job job) {
        String id = Objects.requireNonNull(BY_DRAFT.get(draft)).getId();
        Schema metaSchema = REGISTRY.getSchema(SchemaLocation.of(id));
        return new Evaluation(schema, false, job).against(metaSchema);
    }
}
