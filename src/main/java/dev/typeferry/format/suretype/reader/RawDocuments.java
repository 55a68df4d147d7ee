package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads the documents given to {@code raw(...)}: moves their definitions among the others, and rewrites their {@code $ref}s. */
final class RawDocuments {
    private static final List<String> HOLDERS = List.of("definitions", "$defs");

    /** A raw document, with the names that its definitions and, if anything refers to it, its root have here. */
    private static final class Document {
        final Map<List<String>, String> names = new HashMap<>();
        final Deque<List<String>> unwritten = new ArrayDeque<>();
        final JsonValue json;

        Document(JsonValue json) {
            this.json = json;
        }
    }

    private final Extraction extraction;
    private final SchemaValues values;
    private final IdentityHashMap<Value, Document> documents = new IdentityHashMap<>();
    private final Map<String, JsonValue> definitions = new LinkedHashMap<>();
    private final Set<String> reserved = new HashSet<>();

    RawDocuments(Extraction extraction, SchemaValues values) {
        this.extraction = extraction;
        this.values = values;
    }

    /** For an exported {@code raw(document, "A")}, gives the document's {@code A} the export's name, so that it is one type. */
    void reserve(BuilderChain validator, String name) {
        if (validator.constructor.name().equals("raw")) {
            Document document = document(validator);
            List<String> path = pathOf(validator, document);
            if (!path.isEmpty()
                    && JsonPointers.find(document.json, path) != null
                    && !document.names.containsKey(path)) {
                reserved.add(name);
                document.unwritten.add(path);
            }
            document.names.putIfAbsent(path, name);
        }
    }

    boolean defines(String name) {
        return reserved.contains(name);
    }

    Map<String, JsonValue> definitions() {
        return definitions;
    }

    JsonValue schema(BuilderChain validator) {
        Document document = document(validator);
        List<String> path = pathOf(validator, document);
        JsonValue schema;
        if (path.isEmpty()) {
            schema = relocate(withoutDefinitions(document.json), document);
        } else if (JsonPointers.find(document.json, path) == null) {
            String message = "The raw document has no definition " + path.get(1) + ".";
            values.report(
                    new Unknown(Code.MISSING_REFERENCE, validator.span, message, null, Unknown.Role.VALIDATOR),
                    validator.span,
                    "");
            schema = JsonObject.EMPTY;
        } else {
            schema = extraction.reference(nameOf(path, document), validator.span);
        }
        while (!document.unwritten.isEmpty()) {
            List<String> next = document.unwritten.remove();
            JsonValue target = Objects.requireNonNull(JsonPointers.find(document.json, next));
            definitions.put(
                    nameOf(next, document), relocate(next.isEmpty() ? withoutDefinitions(target) : target, document));
        }
        return schema;
    }

    private Document document(BuilderChain validator) {
        Value value = validator.constructor.argument(0);
        Document document = documents.get(value);
        if (document == null) {
            JsonValue json = values.json(value, validator.span, "Any value is accepted in place of the raw schema.");
            document = new Document(json == null ? JsonObject.EMPTY : json);
            documents.put(value, document);
        }
        return document;
    }

    /** The definition that {@code raw(document, "Name")} stands for; the empty path for the whole document. */
    private static List<String> pathOf(BuilderChain validator, Document document) {
        if (!(validator.constructor.argument(1) instanceof Scalar fragment) || document.json.equals(JsonObject.EMPTY)) {
            return List.of();
        }
        return List.of(HOLDERS.get(0), Operators.text(fragment.json()));
    }

    private String nameOf(List<String> path, Document document) {
        return document.names.computeIfAbsent(path, unused -> {
            document.unwritten.add(path);
            Span place = Objects.requireNonNull(JsonPointers.find(document.json, path))
                    .span();
            return extraction.claim(path.isEmpty() ? "Raw" : path.get(1), place);
        });
    }

    private static JsonValue withoutDefinitions(JsonValue schema) {
        return schema instanceof JsonObject object ? object.without(Set.of("definitions", "$defs", "$id")) : schema;
    }

    private JsonValue relocate(JsonValue json, Document document) {
        if (json instanceof JsonArray array) {
            return Located.at(json.span(), JsonArray.of(Lists.map(array.items(), item -> relocate(item, document))));
        } else if (!(json instanceof JsonObject)) {
            return json;
        }
        JsonObject.Builder members = JsonObject.builder();
        for (JsonMember member : ((JsonObject) json).members()) {
            members.put(
                    member.key(),
                    member.key().equals("$ref") && member.value() instanceof JsonString pointer
                            ? relocatePointer(pointer, document)
                            : relocate(member.value(), document));
        }
        return Located.at(json.span(), members.build());
    }

    private static Optional<List<String>> localPath(String reference) {
        if (!reference.startsWith("#")) {
            return Optional.empty();
        }
        String fragment = reference.substring(1);
        return JsonPointers.parse(JsonPointers.percentDecode(fragment).orElse(fragment));
    }

    /** A pointer that leads nowhere in its document stays, and may find another validator by its name. */
    private JsonValue relocatePointer(JsonString pointer, Document document) {
        List<String> path = localPath(pointer.value()).orElse(null);
        if (path == null || extraction.made(pointer) || JsonPointers.find(document.json, path) == null) {
            return pointer;
        }
        int start = path.size() >= 2 && HOLDERS.contains(path.get(0)) ? 2 : 0;
        List<String> moved = Lists.concat(
                List.of(HOLDERS.get(0), nameOf(path.subList(0, start), document)), path.subList(start, path.size()));
        return Located.at(pointer.span(), JsonString.of(JsonPointers.fragment(moved)));
    }
}
