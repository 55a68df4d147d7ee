package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keywords beside {@code $ref} in a dialect whose validators ignore them. Their authors mostly meant them, so they
 * apply with a warning, unless they would leave no value.
 */
final class RefSiblings {
    static final Code BESIDE_REFERENCE = Code.note("keyword-beside-ref", Severity.WARNING);

    private static final Set<String> HARMLESS = Set.of("$ref", "nullable", "x-nullable", "format");
    private static final Set<String> SHAPING = Set.of("type", "enum", "const");

    private final Resolver resolver;
    private final Job job;
    /** For each schema that was asked about, the one behind its references that states a type or lists values. */
    private final IdentityHashMap<JsonValue, JsonObject> shapes = new IdentityHashMap<>();

    RefSiblings(Resolver resolver, Job job) {
        this.resolver = resolver;
        this.job = job;
    }

    /** The schema without the keywords that do not apply. */
    JsonObject check(JsonObject schema, SchemaScope scope) {
        if (scope.dialect().isSince2019() || schema.members().size() == 1) {
            return schema;
        }
        List<JsonMember> siblings = Lists.filter(
                schema.members(), member -> Vocabulary.asserts(member.key()) && !HARMLESS.contains(member.key()));
        if (siblings.isEmpty()) {
            return schema;
        }
        JsonObject target = resolver.resolve(Objects.toString(schema.string("$ref")), scope)
                .map(this::shapeOf)
                .orElse(JsonObject.EMPTY);
        boolean contradicts = contradicts(schema, target);
        Set<String> ignored = new HashSet<>();
        for (JsonMember sibling : siblings) {
            String key = sibling.key();
            if (contradicts) {
                ignored.add(key);
            }
            if (contradicts || !restates(sibling, target)) {
                job.report(
                        BESIDE_REFERENCE,
                        sibling.span(),
                        scope.dialect().title() + " ignores '" + key + "' beside $ref. "
                                + (contradicts
                                        ? "It is left out here too, as no value would fit."
                                        : "Here it applies."),
                        contradicts ? null : "Put the $ref in an allOf, so that other tools apply it too.");
            }
        }
        return schema.without(ignored);
    }

    static void reportIgnoredByAsyncApi(String key, Span span, String hint, Job job) {
        job.report(BESIDE_REFERENCE, span, "AsyncAPI ignores '" + key + "' beside $ref, so it is left out.", hint);
    }

    private static boolean restates(JsonMember sibling, JsonObject target) {
        boolean unknownType = sibling.key().equals("type") && !target.has("type");
        return unknownType || sibling.value().equals(target.get(sibling.key()));
    }

    private JsonObject shapeOf(Target start) {
        List<JsonValue> passed = new ArrayList<>();
        JsonObject shape = JsonObject.EMPTY;
        for (Target link = start;
                link != null && link.schema() instanceof JsonObject schema;
                link = next(link, schema)) {
            JsonObject known = shapes.putIfAbsent(schema, JsonObject.EMPTY);
            if (known != null) {
                shape = known;
                break;
            }
            passed.add(schema);
            if (!schema.has("$ref") && SHAPING.stream().anyMatch(schema::has)) {
                shape = schema;
                break;
            }
        }
        for (JsonValue schema : passed) {
            shapes.put(schema, shape);
        }
        return shape;
    }

    private @Nullable Target next(Target link, JsonObject schema) {
        List<JsonValue> parts = schema.items("allOf");
        return schema.has("$ref") || parts.isEmpty()
                ? resolver.behind(link).orElse(null)
                : new Target(parts.get(0), link.scope().inside(schema), List.of());
    }

    private static boolean contradicts(JsonObject schema, JsonObject target) {
        List<JsonValue> own = EnumReader.listedBy(schema);
        List<JsonValue> theirs = EnumReader.listedBy(target);
        return Collections.disjoint(kindsOf(schema), kindsOf(target))
                || (!own.isEmpty() && !theirs.isEmpty() && Collections.disjoint(new HashSet<>(own), theirs));
    }

    private static Set<JsonKind> kindsOf(JsonObject schema) {
        Set<JsonKind> kinds = EnumSet.noneOf(JsonKind.class);
        JsonValue type = schema.get("type");
        for (JsonValue stated : type == null || type instanceof JsonArray ? schema.items("type") : List.of(type)) {
            TypeKeyword name = TypeKeyword.of(stated);
            if (name != null) {
                kinds.add(name.kind());
            }
        }
        if (kinds.isEmpty()) {
            EnumReader.listedBy(schema).forEach(value -> kinds.add(value.kind()));
        }
        return kinds.isEmpty() ? EnumSet.allOf(JsonKind.class) : kinds;
    }
}
