package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.suretype.SureTypeFormat;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects validators into one JSON Schema document of definitions, as SureType's own extraction does. */
final class Extraction {
    private record Pending(Validator validator, String name) {}

    private final SureTypeFormat.RefMethod refMethod;
    private final Job job;
    private final Gaps gaps;
    private final Keywords keywords;
    private final RawSchemas rawSchemas;
    private final UniqueNames taken = new UniqueNames();
    private final Map<Validator, String> names = new HashMap<>();
    private final Set<Validator> listed = new HashSet<>();
    private final Set<Validator> written = new HashSet<>();
    private final Set<JsonValue> pointers = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final JsonObject.Builder definitions = JsonObject.builder();

    /** The named validators that are being written, the innermost first. */
    private final Deque<Validator> enclosing = new ArrayDeque<>();

    private int depth;

    Extraction(Options options, Job job) {
        this.refMethod = options.get(SureTypeFormat.REF_METHOD);
        this.job = job;
        this.gaps = new Gaps(this, options, job);
        this.keywords = new Keywords(this, gaps, job);
        this.rawSchemas = new RawSchemas(this, gaps);
    }

    /** Adds a validator that the module exports. */
    void list(Validator validator, String name) {
        if (listed.add(validator)) {
            define(validator, name);
        }
    }

    JsonObject definitions() {
        // A raw document's entries must have their names before anything refers to them.
        for (Pending next : List.copyOf(pending)) {
            enclosing.push(next.validator());
            rawSchemas.reserve(next.validator(), next.name());
            enclosing.pop();
        }
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            definitions.put(next.name(), JsonObject.EMPTY);
            enclosing.push(next.validator());
            JsonValue schema = inPlace(next.validator());
            enclosing.pop();
            if (!rawSchemas.defines(next.name())) {
                definitions.put(next.name(), schema);
            }
        }
        rawSchemas.definitions().forEach(definitions::put);
        return definitions.build();
    }

    /** The schema of a validator where another uses it. */
    JsonValue use(Value value, Span place) {
        Value inner = Validator.unwrap(value);
        if (inner instanceof Validator validator) {
            return useKnown(validator, place);
        }
        gaps.report(inner, place, "Any value is accepted in its place.");
        return Located.at(place, JsonObject.EMPTY);
    }

    private JsonValue useKnown(Validator validator, Span place) {
        boolean byName = switch (refMethod) {
            case PROVIDED -> listed.contains(validator);
            case REF_ALL -> listed.contains(validator) || validator.name() != null;
            case NO_REFS -> false;
        };
        if (byName) {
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

    JsonValue raw(Validator validator) {
        return rawSchemas.schema(validator);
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

    /** Whether a pointer was made here, and so is no longer relative to a raw document around it. */
    boolean made(JsonValue pointer) {
        return pointers.contains(pointer);
    }

    JsonObject reference(String name, Span place) {
        JsonValue pointer = Located.at(place, JsonString.of(JsonPointers.fragment(List.of("definitions", name))));
        pointers.add(pointer);
        return (JsonObject) Located.at(place, JsonObject.of("$ref", pointer));
    }

    private String nameOf(Validator validator) {
        String name = names.get(validator);
        return name != null ? name : define(validator, Objects.requireNonNull(validator.name()));
    }

    private String define(Validator validator, String wanted) {
        String name = claim(wanted, validator.span);
        names.put(validator, name);
        pending.add(new Pending(validator, name));
        return name;
    }

    private JsonValue inPlace(Validator validator) {
        job.checkDepth(++depth, validator.span);
        if (!written.add(validator)) {
            job.expand(1L + validator.methods.size(), validator.span, "Writing validators in place");
        }
        JsonValue schema = keywords.of(validator);
        depth--;
        return schema;
    }
}
