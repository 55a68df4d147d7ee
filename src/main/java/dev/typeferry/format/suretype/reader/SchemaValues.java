package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.suretype.reader.BuilderChain.SchemaOf;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns values into JSON, and reports the parts of a schema that are not known. */
final class SchemaValues {
    private final Extraction extraction;
    private final Options options;
    private final Job job;
    private final Set<Value> converted = Identity.newSet();
    private int unknownCount;
    private int depth;

    SchemaValues(Extraction extraction, Options options, Job job) {
        this.extraction = extraction;
        this.options = options;
        this.job = job;
    }

    /** How many parts were reported so far. If it grows while a schema is made, that schema is too wide. */
    int unknownCount() {
        return unknownCount;
    }

    /** Reports a value that is not what its place needs, with what follows from that. */
    void report(Value value, Span place, String consequence) {
        unknownCount++;
        Unknown unknown =
                value instanceof Unknown given ? given : Unknown.misuse("SureType takes no such value here.", place);
        if (unknown.code().equals(Code.MISSING_REFERENCE)) {
            MissingReferences.standIn(unknown.span(), unknown.message(), unknown.hint(), options, job);
        } else {
            job.report(unknown.code(), unknown.span(), unknown.message() + " " + consequence, unknown.hint());
        }
    }

    /** A value as JSON; null, after a report, if any part of it is not JSON. */
    @Nullable
    JsonValue json(Value value, Span place, String consequence) {
        if (value instanceof Scalar scalar) {
            return scalar.json();
        } else if (value instanceof SchemaOf extracted) {
            return extraction.use(extracted.validator(), place);
        }
        job.checkDepth(++depth, place);
        JsonValue json = null;
        if (value instanceof ListValue list) {
            json = array(list, consequence);
        } else if (value instanceof RecordValue object) {
            json = object.gaps().isEmpty()
                    ? object(object, consequence)
                    : json(object.gaps().get(0), place, consequence);
        } else {
            report(value, place, consequence);
        }
        depth--;
        return json;
    }

    private @Nullable JsonValue array(ListValue list, String consequence) {
        countCopy(list, list.items().size(), list.span());
        List<JsonValue> items = new ArrayList<>();
        for (Value item : list.items()) {
            JsonValue json = json(item, list.span(), consequence);
            if (json == null) {
                return null;
            }
            items.add(json);
        }
        return Located.at(list.span(), JsonArray.of(items));
    }

    private @Nullable JsonValue object(RecordValue object, String consequence) {
        countCopy(object, object.slots().size(), object.span());
        JsonObject.Builder members = JsonObject.builder();
        for (Map.Entry<String, Slot> entry : object.slots().entrySet()) {
            Slot slot = entry.getValue();
            if (!(slot.value() instanceof Undefined)) {
                JsonValue json = json(slot.value(), slot.span(), consequence);
                if (json == null) {
                    return null;
                }
                members.put(entry.getKey(), Located.at(slot.span(), json));
            }
        }
        return Located.at(object.span(), members.build());
    }

    private void countCopy(Value value, int size, Span span) {
        if (!converted.add(value)) {
            job.expand(size, span, "Copying constants");
        }
    }
}
