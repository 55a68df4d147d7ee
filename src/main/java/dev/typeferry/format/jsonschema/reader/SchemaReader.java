package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one schema into a type. Every keyword applies, so a schema is the intersection of its keywords' parts. */
final class SchemaReader {
    private final SchemaLibrary library;
    private final boolean readsVendorDocs;
    private final Job job;
    private final Malformed malformed;
    private final ShapeReader shapes;
    private final RuleReader rules;
    private final RefSiblings siblings;
    private final Set<JsonValue> mapsBeingRead = Identity.newSet();
    /** How many schemas the current one stands in, which maps behind references can make more than in any one file. */
    private int depth;

    SchemaReader(SchemaLibrary library, boolean readsVendorDocs, Job job) {
        this.readsVendorDocs = readsVendorDocs;
        this.library = library;
        this.job = job;
        this.malformed = new Malformed(job);
        this.shapes = new ShapeReader(this, malformed);
        this.rules = new RuleReader(this, malformed);
        this.siblings = new RefSiblings(library.resolver(), job);
    }

    static boolean isNullable(Keywords keywords) {
        return keywords.isTrue("nullable") || keywords.isTrue("x-nullable");
    }

    Type read(JsonValue schema, SchemaScope outer) {
        job.tick();
        if (schema instanceof JsonObject object) {
            SchemaScope scope = library.enter(object, outer);
            job.checkDepth(++depth, object.span());
            Type type = read(inEffect(readsVendorDocs ? VendorDocs.standardize(object) : object, scope), scope);
            depth--;
            return type;
        }
        Meta meta = Meta.at(schema.span());
        if (schema instanceof JsonBoolean flag) {
            return flag.value() ? new AnyType(meta) : new NeverType(meta);
        }
        malformed.report(
                schema.span(),
                "A schema is an object or a boolean, not " + schema.kind().phrase()
                        + "; any value is accepted in its place.");
        return new AnyType(meta);
    }

    private JsonObject inEffect(JsonObject schema, SchemaScope scope) {
        if (library.isAsyncApi(scope)) {
            return AsyncApiSchemas.inEffect(schema, job);
        }
        return schema.get("$ref") instanceof JsonString ? siblings.check(schema, scope) : schema;
    }

    /** The schema under a keyword, if it is there. */
    @Nullable
    Type read(Keywords keywords, String keyword, SchemaScope scope) {
        JsonMember member = keywords.get(keyword);
        return member == null ? null : read(member.value(), scope);
    }

    private Type read(JsonObject schema, SchemaScope scope) {
        Keywords keywords = new Keywords(schema, scope.dialect(), malformed, job);
        List<TypeKeyword> types = keywords.isIntOrString() && !schema.has("anyOf") && !schema.has("oneOf")
                ? List.of(TypeKeyword.INTEGER, TypeKeyword.STRING)
                : TypeKeyword.read(keywords.get("type"), malformed);
        if (schema.has(Discriminator.KEY) && library.scope().dialect().isOpenApi() && Discriminator.isOfBase(schema)) {
            // The types that it maps are converted, also where this schema has no name and so no hierarchy.
            Discriminator.read(schema, scope, library);
        }
        List<Type> parts = new ArrayList<>(2);
        addReference(keywords.get("$ref"), scope, parts);
        declareNestedDefinitions(schema, scope);
        addReference(keywords.get("$dynamicRef"), scope, parts);
        addReference(keywords.get("$recursiveRef"), scope, parts);
        parts.addAll(readAll(keywords, "allOf", scope));
        addOwnShape(schema, keywords, types, scope, parts);
        addUnion(schema, keywords, "anyOf", scope, parts);
        addUnion(schema, keywords, "oneOf", scope, parts);
        rules.add(keywords, scope, parts);

        Type properties = read(keywords, "unevaluatedProperties", scope);
        Type items = read(keywords, "unevaluatedItems", scope);
        Type type = properties == null && items == null
                ? Intersection.of(parts, keywords.meta())
                : new Unevaluated(Intersection.of(parts, Meta.at(schema.span())), properties, items, keywords.meta());
        return isNullable(keywords) && !(type instanceof AnyType) ? Union.nullable(type) : type;
    }

    private void declareNestedDefinitions(JsonObject schema, SchemaScope scope) {
        // Under dynamic references a schema is read several times, and only the definitions in use need copies.
        if (!scope.dynamicAnchors().isEmpty()) {
            return;
        }
        for (String holder : List.of("definitions", "$defs")) {
            JsonValue named = schema.get(holder);
            if (named != null) {
                for (Part.Entry entry :
                        Part.at(new Target(named, scope, List.of()), library).entries()) {
                    Target nested = entry.value();
                    library.nameOf(new Target(nested.schema(), nested.scope(), List.of(holder, entry.key())), scope);
                }
            }
        }
    }

    /** Reads the entries of a map of schemas that is itself a reference, as in {@code properties: {$ref: fields.yaml}}. */
    void readBehind(JsonValue map, SchemaScope scope, Consumer<Part.Entry> reading) {
        if (!mapsBeingRead.add(map)) {
            job.report(
                    Code.CIRCULAR_REFERENCE,
                    map.span(),
                    "These properties hold themselves, so they are left out here.");
            malformed.countHole();
            return;
        }
        List<Part.Entry> entries =
                Part.at(new Target(map, scope, List.of()), library).entries();
        job.expand(entries.size(), map.span(), "Shared properties");
        entries.forEach(reading);
        mapsBeingRead.remove(map);
    }

    private void addReference(@Nullable JsonMember keyword, SchemaScope around, List<Type> parts) {
        if (keyword == null) {
            return;
        }
        if (!(keyword.value() instanceof JsonString reference)) {
            malformed.report(keyword, "a string");
            return;
        }
        SchemaScope scope = library.scopeOfFile(reference, around);
        Optional<Target> target = keyword.key().equals("$ref")
                ? library.resolver().resolve(reference.value(), scope)
                : library.resolver().resolveDynamic(reference.value(), scope);
        if (!keyword.key().equals("$ref")) {
            library.noteDynamicReference();
        }
        if (target.isEmpty()) {
            malformed.countHole();
        }
        parts.add(library.refer(target, reference.value(), scope, keyword.span()));
    }

    private void addOwnShape(
            JsonObject schema, Keywords keywords, List<TypeKeyword> types, SchemaScope scope, List<Type> parts) {
        Type listed = EnumReader.read(schema, keywords, types, job);
        if (listed != null) {
            parts.add(listed);
        }
        // The values already have the stated types, which matter further only as bearers of other keywords.
        if (listed == null || ShapeReader.hasShapeKeywords(keywords)) {
            shapes.add(keywords, types, scope, parts);
        }
    }

    private void addUnion(JsonObject schema, Keywords keywords, String keyword, SchemaScope scope, List<Type> parts) {
        JsonMember declared = keywords.get(keyword);
        if (declared == null) {
            return;
        }
        int holes = malformed.holes();
        List<Type> members = readAll(keywords, keyword, scope);
        if (members.isEmpty()) {
            return;
        }
        boolean exclusive = keyword.equals("oneOf") && malformed.holes() == holes;
        Discriminator discriminator =
                Discriminator.isOfUnion(schema) ? Discriminator.read(schema, scope, library) : null;
        Meta meta = Meta.at(declared.span());
        parts.add(
                discriminator == null
                        ? new Union(members, exclusive, null, meta)
                        : new Union(
                                new TaggedMembers(discriminator, library).narrow(members),
                                exclusive,
                                discriminator.property(),
                                discriminator.fallback(),
                                meta));
    }

    private List<Type> readAll(Keywords keywords, String keyword, SchemaScope scope) {
        List<JsonValue> schemas = keywords.items(keyword);
        if (schemas == null) {
            return List.of();
        }
        if (schemas.isEmpty()) {
            malformed.report(Objects.requireNonNull(keywords.get(keyword)), "at least one schema");
        }
        return readAll(schemas, scope);
    }

    List<Type> readAll(List<JsonValue> schemas, SchemaScope scope) {
        List<Type> types = new ArrayList<>(schemas.size());
        for (JsonValue schema : schemas) {
            types.add(read(schema, scope));
        }
        return types;
    }
}
