package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the copying of a description to the limits: references can make it deeper and larger than any of its files. */
final class Copies {
    private static final int CHARACTERS_PER_NODE = 32;

    private final Job job;
    private final Set<JsonValue> beingCopied = Identity.newSet();
    private final Set<JsonValue> copied = Identity.newSet();
    private int depth;

    Copies(Job job) {
        this.job = job;
    }

    @Nullable
    JsonValue nested(Target place, Supplier<@Nullable JsonValue> copy) {
        job.tick();
        job.checkDepth(++depth, place.schema().span());
        JsonValue value = copy.get();
        depth--;
        return value;
    }

    /** Writes out what a reference leads to; null if that would never end. */
    @Nullable
    JsonValue inPlaceOf(Target reference, Target target, Supplier<@Nullable JsonValue> copy) {
        Span span = target.schema().span();
        if (!beingCopied.add(target.schema())) {
            job.report(
                    Code.CIRCULAR_REFERENCE,
                    reference.schema().span(),
                    "This reference leads to what holds it, and cannot stay a reference here, so it is left out.");
            return null;
        }
        if (!copied.add(target.schema())) {
            job.expand(
                    1 + (span.end() - span.start()) / CHARACTERS_PER_NODE,
                    reference.schema().span(),
                    "Writing out references");
        }
        JsonValue value = nested(reference, copy);
        beingCopied.remove(target.schema());
        return value;
    }
}
