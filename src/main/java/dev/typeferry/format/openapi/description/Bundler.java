package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Copies a description into one tree, in its own version and order. Afterwards each reference leads to one of the
 * tree's shared parts, and each schema is a stand-in.
 */
final class Bundler {
    /** What may stand beside a reference. With anything else, the part is written out. */
    private static final Set<String> REFERENCE_FIELDS = Set.of("$ref", "summary", "description");

    private static final String REQUIREMENT = "{[string]}";

    private final SchemaLibrary library;
    private final SchemaSlots slots;
    private final Grammar grammar;
    private final SharedParts shared;
    private final FreeValues freeValues;
    private final Copies copies;
    private final OperationRefs operationRefs;
    private final Job job;
    private final boolean isSwagger;
    private final boolean sharesPathItems;
    private final Set<JsonValue> writtenOut = Identity.newSet();

    /** @param sharesPathItems whether a reference to {@code components.pathItems} may stay one */
    Bundler(SchemaLibrary library, SchemaSlots slots, boolean isSwagger, boolean sharesPathItems, Job job) {
        this.library = library;
        this.slots = slots;
        this.job = job;
        this.isSwagger = isSwagger;
        this.sharesPathItems = sharesPathItems;
        this.grammar = isSwagger ? Grammar.ofSwagger(job) : Grammar.ofOpenApi3(job);
        this.shared = new SharedParts(library.document(), isSwagger, job);
        this.copies = new Copies(job);
        this.operationRefs = new OperationRefs(library);
        this.freeValues = new FreeValues(library, slots, shared, copies, job);
    }

    JsonObject bundle() {
        JsonObject document = members(library.document(), "Document");
        Map<List<String>, JsonObject.Builder> sections = new LinkedHashMap<>();
        for (SharedParts.Shared part = shared.nextBroughtIn(); part != null; part = shared.nextBroughtIn()) {
            sections.computeIfAbsent(part.path().subList(0, part.path().size() - 1), path -> JsonObject.builder())
                    .put(part.name(), object(part.place(), "&" + part.type(), part));
        }
        for (Map.Entry<List<String>, JsonObject.Builder> section : sections.entrySet()) {
            document = withAdded(document, section.getKey(), section.getValue().build());
        }
        document = withoutWrittenOut(document, "mediaTypes");
        return sharesPathItems ? document : withoutWrittenOut(document, "pathItems");
    }

    /** What cannot stay shared, and now stands wherever it is used, need not stand among the components too. */
    private JsonObject withoutWrittenOut(JsonObject document, String key) {
        Set<String> used = library.document().part("components").part(key).entries().stream()
                .filter(entry -> writtenOut.contains(entry.value().schema()))
                .map(entry -> Grammar.componentName(entry.key()))
                .collect(Collectors.toSet());
        if (used.isEmpty()) {
            return document;
        }
        JsonObject components = document.object("components");
        JsonObject rest = components.object(key).without(used);
        return Trees.with(
                document,
                "components",
                rest.isEmpty() ? components.without(Set.of(key)) : Trees.with(components, key, rest));
    }

    /** A schema's example may stand in a file of its own too. */
    Type withBundledExamples(Type type) {
        List<JsonValue> examples = Lists.map(
                type.annotations().examples(),
                example -> Objects.requireNonNullElse(
                        example instanceof JsonObject object && object.has("$ref")
                                ? freeValues.data(new Target(example, library.scopeAt(example), List.of()))
                                : null,
                        example));
        return Identity.same(examples, type.annotations().examples())
                ? type
                : type.withMeta(new Meta(
                        type.span(),
                        type.annotations().toBuilder().examples(examples).build()));
    }

    private static JsonObject withAdded(JsonObject holder, List<String> path, JsonObject members) {
        if (path.isEmpty()) {
            return Trees.at(holder.span(), holder.toBuilder().putAll(members));
        }
        String key = path.get(0);
        return Trees.with(holder, key, withAdded(holder.object(key), path.subList(1, path.size()), members));
    }

    /** Null stands for a value that is left out, which has been reported if it said anything. */
    private @Nullable JsonValue copy(Target place, String type) {
        if (type.equals("Schema")) {
            return slots.standIn(place);
        } else if (Grammar.isList(type)) {
            return list(place, type);
        } else if (Grammar.isMap(type) || Grammar.isObject(type)) {
            return object(place, type, null);
        }
        return type.equals("any") ? freeValues.data(place) : freeValues.value(place);
    }

    private @Nullable JsonValue list(Target place, String type) {
        String itemType = Grammar.itemOf(type);
        List<Target> chain = Part.chainFrom(place, library);
        if (chain.isEmpty()) {
            return null;
        }
        Target end = chain.get(chain.size() - 1);
        // One item is often written without its list.
        List<JsonValue> items = end.schema() instanceof JsonArray list ? list.items() : List.of(end.schema());
        Supplier<@Nullable JsonValue> copy = () -> Trees.mapItems(
                Trees.at(end.schema().span(), items),
                item -> item instanceof JsonNull ? null : copy(new Target(item, end.scope(), List.of()), itemType));
        return chain.size() > 1 ? copies.inPlaceOf(place, end, copy) : copies.nested(place, copy);
    }

    /** @param self the shared part that this place declares, if any */
    private @Nullable JsonValue object(Target place, String type, SharedParts.@Nullable Shared self) {
        if (place.schema() instanceof JsonNull) {
            return Grammar.isMap(type) ? null : Trees.at(place.schema().span(), JsonObject.builder());
        }
        Part part = Part.at(place, library);
        if (part.isAbsent()) {
            return null;
        } else if (part.object().has("$ref")) {
            job.report(
                    Code.MALFORMED_KEYWORD,
                    part.object().span(),
                    "'$ref' takes a string, so this is skipped.",
                    "In YAML, a reference that starts with # needs quotes.");
            return null;
        } else if (part.layers().size() == 1) {
            return copies.nested(place, () -> members(part, type));
        }
        SharedParts.Shared target = sharedBehind(part, type, self);
        if (target == null) {
            part.layers().stream().skip(1).forEach(layer -> writtenOut.add(layer.schema()));
            return copies.inPlaceOf(place, part.place(), () -> members(part, type));
        }
        return Trees.mapValues(
                (JsonObject) place.schema(),
                member -> member.key().equals("$ref")
                        ? JsonString.of(JsonPointers.fragment(target.path()))
                        : freeValues.value(place.child(member.key(), member.value())));
    }

    /** The shared part to which a reference can go on referring. */
    private SharedParts.@Nullable Shared sharedBehind(Part part, String type, SharedParts.@Nullable Shared self) {
        boolean takesReference = type.startsWith("&");
        List<Target> layers = part.layers();
        if (!(takesReference || (type.equals("PathItem") && sharesPathItems))
                || !Lists.all(
                        ((JsonObject) layers.get(0).schema()).members(),
                        member -> REFERENCE_FIELDS.contains(member.key()))) {
            return null;
        }
        for (Target layer : layers.subList(1, layers.size())) {
            SharedParts.Shared known = shared.find(Grammar.nameOf(type), layer.schema());
            if (known != null && !Identity.same(known, self)) {
                return known;
            } else if (!layer.isReference()) {
                return takesReference && self == null ? shared.bringIn(Grammar.nameOf(type), layer) : null;
            }
        }
        return null;
    }

    private JsonObject members(Part part, String type) {
        UnaryOperator<String> typeOf = grammar.membersOf(type, part.object());
        JsonObject.Builder members = JsonObject.builder();
        for (Part.Entry entry : part.entries()) {
            String key = keyOf(entry.key(), type, typeOf);
            JsonValue value =
                    isKeyword(key, part, type) ? entry.value().schema() : valueOf(entry, type, typeOf.apply(key));
            if (value != null) {
                members.put(Trees.member(key, entry.keySpan(), value));
            }
        }
        return Trees.at(part.object().span(), members);
    }

    private String keyOf(String key, String owner, UnaryOperator<String> typeOf) {
        if (owner.equals(REQUIREMENT)) {
            SharedParts.Shared scheme = shared.declared("SecurityScheme", key);
            return scheme == null ? key : scheme.name();
        }
        // Some write a method in capitals.
        String lower = owner.equals("PathItem") ? key.toLowerCase(Locale.ROOT) : key;
        return typeOf.apply(lower).equals("Operation") ? lower : key;
    }

    private @Nullable JsonValue valueOf(Part.Entry entry, String owner, String type) {
        boolean isTop = owner.equals("Document");
        if (isTop
                ? entry.key().equals("definitions")
                : owner.equals("Components") && entry.key().equals("schemas")) {
            // These are the graph's definitions. The key stays, to say where they go.
            return isTop ? null : JsonObject.EMPTY;
        } else if (owner.equals("&Link") && entry.key().equals("operationRef")) {
            return operationRefs.inBundle(entry.value());
        } else if (Grammar.isMap(type) && (owner.equals("Components") || (isTop && isSwagger))) {
            return section(Part.at(entry.value(), library), Grammar.itemOf(type));
        }
        return copy(entry.value(), type);
    }

    /** A Swagger 2.0 parameter or header is its own schema, whose references are followed when that is read. */
    private boolean isKeyword(String key, Part part, String type) {
        return isSwagger
                && (type.equals("&Parameter") || type.equals("Header"))
                && !part.string("in").equals("body")
                && (key.equals("schema") || Vocabulary.STRUCTURAL.contains(key));
    }

    private JsonObject section(Part map, String type) {
        JsonObject.Builder members = JsonObject.builder();
        for (Part.Entry entry : map.entries()) {
            SharedParts.Shared self = shared.declared(Grammar.nameOf(type), entry.key());
            JsonValue value = object(entry.value(), type, self);
            if (value != null) {
                members.put(Trees.member(self == null ? entry.key() : self.name(), entry.keySpan(), value));
            }
        }
        return Trees.at(map.object().span(), members);
    }
}
