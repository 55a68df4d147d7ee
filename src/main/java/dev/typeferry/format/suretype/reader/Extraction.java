package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects validators into one JSON Schema document of definitions, as SureType's own extraction does. */
final class Extraction {
    private record Pending(BuilderChain validator, String name) {}

    private final SureTypeReader.References references;
    private final Job job;
    private final SchemaValues values;
    private final ChainKeywords keywords;
    private final RawDocuments rawDocuments;
    private final UniqueNames taken = new UniqueNames();
    private final Map<BuilderChain, String> names = new HashMap<>();
    private final Set<BuilderChain> listed = new HashSet<>();
    private final Set<BuilderChain> written = new HashSet<>();
    private final Set<BuilderChain> open = new HashSet<>();
    private final Set<JsonValue> pointers = Identity.newSet();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final JsonObject.Builder definitions = JsonObject.builder();

    /** The named validators that are being written, the innermost first. */
    private final Deque<BuilderChain> enclosing = new ArrayDeque<>();

    private int depth;

    Extraction(SureTypeReader.References references, Options options, Job job) {
        this.references = references;
        this.job = job;
        this.values = new SchemaValues(this, options, job);
        this.keywords = new ChainKeywords(this, values, job);
        this.rawDocuments = new RawDocuments(this, values);
    }

    /** Adds a validator that the module exports. */
    void list(BuilderChain validator, String name) {
        if (listed.add(validator)) {
            define(validator, name);
        }
    }

    JsonObject definitions() {
        // A raw document's entries must have their names before anything refers to them.
        for (Pending next : List.copyOf(pending)) {
            enclosing.push(next.validator());
            rawDocuments.reserve(next.validator(), next.name());
            enclosing.pop();
        }
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            definitions.put(next.name(), JsonObject.EMPTY);
            enclosing.push(next.validator());
            JsonValue schema = inPlace(next.validator());
            enclosing.pop();
            if (!rawDocuments.defines(next.name())) {
                definitions.put(next.name(), schema);
            }
        }
        rawDocuments.definitions().forEach(definitions::put);
        return definitions.build();
    }

    /** The schema of a validator where another uses it. */
    JsonValue use(Value value, Span place) {
        Value inner = BuilderChain.unwrap(value);
        if (inner instanceof BuilderChain validator) {
            return useKnown(validator, place);
        }
        values.report(inner, place, "Any value is accepted in its place.");
        return Located.at(place, JsonObject.EMPTY);
    }

    private JsonValue useKnown(BuilderChain validator, Span place) {
        boolean byName = switch (references) {
            case PROVIDED -> listed.contains(validator);
            case REF_ALL -> listed.contains(validator) || validator.name() != null;
            case NO_REFS -> false;
        };
        // A shape that is given its own validator later makes one that contains itself.
        if (byName || open.contains(validator)) {
            return reference(nameOf(validator), place);
        }
        boolean named = validator.name() != null || listed.contains(validator);
        if (named) {
            enclosing.push(validator);
        }
        JsonValue schema = inPlace(validator);
        if (named) {
            enclosing.pop();
        }
        return schema;
    }

    /** What {@code v.recursive()} stands for: the named validator around it, which gets a definition if it had none. */
    JsonObject recursion(Span place) {
        return reference(nameOf(enclosing.element()), place);
    }

    JsonValue raw(BuilderChain validator) {
        return rawDocuments.schema(validator);
    }

    /** Takes a name, or a numbered one if another validator has it. */
    String claim(String wanted, Span place) {
        String name = taken.claim(wanted);
        if (!name.equals(wanted)) {
            job.report(
                    Code.NAME_CHANGED,
                    place,
                    "Another type is named " + wanted + " too, so this one is named " + name + ".");
        }
        return name;
    }

    /** Whether {@link #reference} made a pointer. One that a user wrote in a raw document is relative to that. */
    boolean made(JsonValue pointer) {
        return pointers.contains(pointer);
    }

    JsonObject reference(String name, Span place) {
        JsonValue pointer = Located.at(place, JsonString.of(JsonPointers.fragment(List.of("definitions", name))));
        pointers.add(pointer);
        return (JsonObject) Located.at(place, JsonObject.of("$ref", pointer));
    }

    private String nameOf(BuilderChain validator) {
        String name = names.get(validator);
        return name != null ? name : define(validator, Objects.requireNonNullElse(validator.name(), "Recursive"));
    }

    private String define(BuilderChain validator, String wanted) {
        String name = claim(wanted, validator.span);
        names.put(validator, name);
        pending.add(new Pending(validator, name));
        return name;
    }

    private JsonValue inPlace(BuilderChain validator) {
        job.checkDepth(++depth, validator.span);
        if (!written.add(validator)) {
            job.expand(1L + validator.methods.size(), validator.span, "Writing validators in place");
        }
        open.add(validator);
        JsonValue schema = keywords.of(validator);
        open.remove(validator);
        depth--;
        return schema;
    }
}
