package dev.typeferry.format.samples;

import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Objects that get a named type: they have either fields, or a tag and its variants. */
final class Structure {
    record Field(Observed values, boolean required, Span span) {}

    final List<Site> sites = new ArrayList<>(1);
    final Map<String, Field> fields = new LinkedHashMap<>();
    final List<Structure> variants = new ArrayList<>(0);

    @Nullable
    String tagKey;

    /** Whether objects inside its own were taken to be of this type. */
    boolean recursive;

    private @Nullable Structure mergedInto;

    Structure(Site site) {
        sites.add(site);
    }

    /** The structure that stands for this one. */
    Structure current() {
        return mergedInto == null ? this : mergedInto;
    }

    /** Becomes part of an earlier structure with the same keys, if their fields are alike. */
    boolean mergeInto(Structure earlier) {
        UnaryOperator<Structure> assumed = structure -> structure.equals(this) ? earlier : structure;
        if (!variants.equals(earlier.variants)
                || !fields.keySet().stream()
                        .allMatch(key -> field(key).values.isLike(earlier.field(key).values, assumed))) {
            return false;
        }
        earlier.fields.replaceAll((key, field) ->
                new Field(field.values.absorb(field(key).values), field.required && field(key).required, field.span));
        earlier.sites.addAll(sites);
        earlier.recursive |= recursive;
        mergedInto = earlier;
        return true;
    }

    private Field field(String key) {
        return Objects.requireNonNull(fields.get(key));
    }
}
