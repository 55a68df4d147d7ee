package dev.typeferry.format.samples;

import dev.typeferry.text.Lists;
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
    record Field(Observed values, boolean required, Span span) {
        Field absorb(Field other) {
            return new Field(values.absorb(other.values), required && other.required, span);
        }

        Field optional() {
            return new Field(values, false, span);
        }
    }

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

    /**
     * Becomes part of an earlier structure, if the two share four fifths of their keys and those fields are alike. The
     * other fields become optional.
     */
    boolean mergeInto(Structure earlier) {
        List<String> shared = Lists.filter(List.copyOf(fields.keySet()), earlier.fields::containsKey);
        int all = fields.size() + earlier.fields.size() - shared.size();
        UnaryOperator<Structure> assumed = structure -> structure.equals(this) ? earlier : structure;
        if (shared.size() * 5 < all * 4
                || !variants.equals(earlier.variants)
                || !tags().equals(earlier.tags())
                || !Lists.all(shared, key -> field(key).values.isLike(earlier.field(key).values, assumed))) {
            return false;
        }
        earlier.fields.replaceAll(
                (key, field) -> fields.containsKey(key) ? field.absorb(field(key)) : field.optional());
        fields.forEach((key, field) -> earlier.fields.putIfAbsent(key, field.optional()));
        earlier.sites.addAll(sites);
        earlier.recursive |= recursive;
        mergedInto = earlier;
        return true;
    }

    /** The key and the value of its tag, if it is a variant. */
    private List<String> tags() {
        return fields.entrySet().stream()
                .filter(field -> field.getValue().values.tag != null)
                .map(field -> field.getKey() + "=" + field.getValue().values.tag)
                .toList();
    }

    private Field field(String key) {
        return Objects.requireNonNull(fields.get(key));
    }
}
