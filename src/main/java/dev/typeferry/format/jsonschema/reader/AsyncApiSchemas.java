package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.util.HashSet;
import java.util.Set;

/** Where AsyncAPI's schemas, which are draft-07, differ from those of OpenAPI 3.1, as which they are read. */
final class AsyncApiSchemas {
    /** These only widen, and their authors mean them. */
    private static final Set<String> KEPT_BESIDE_REFERENCE = Set.of("$ref", "nullable", "x-nullable");
    /** Generators put these beside a reference as a matter of course. */
    private static final Set<String> NOT_WORTH_A_WARNING = Set.of("type", "format");

    private AsyncApiSchemas() {}

    /** The schema without the keywords that have no effect beside its {@code $ref}. */
    static JsonObject inEffect(JsonObject schema, Job job) {
        boolean isReference = schema.get("$ref") instanceof JsonString;
        Set<String> ignored = new HashSet<>();
        for (JsonMember keyword : schema.members()) {
            String key = keyword.key();
            if (isReference && Vocabulary.asserts(key) && !KEPT_BESIDE_REFERENCE.contains(key)) {
                ignored.add(key);
                if (!NOT_WORTH_A_WARNING.contains(key)) {
                    RefSiblings.reportIgnoredByAsyncApi(
                            key, keyword.span(), "Put the $ref in an allOf, so that both apply.", job);
                }
            } else if (Dialect.DRAFT_7.predates(key)) {
                job.report(
                        Code.TYPE_ASSUMED,
                        keyword.span(),
                        "AsyncAPI's schemas are draft-07, which has no " + key
                                + ". It applies here, though AsyncAPI's validators ignore it.");
            }
        }
        return ignored.isEmpty() ? schema : schema.without(ignored);
    }
}
