package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The subtypes of a polymorphic base, and the tags by which a value says which of them it is. Like a union's
 * discriminator it is a hint for code generators: the type of each subtype already holds its tags.
 *
 * @param property the member that holds the tag
 * @param subtypes direct and indirect ones. The base is among them if it has a tag of its own
 * @param fallback the definition for values whose tag is absent or unknown: OpenAPI's {@code defaultMapping}
 */
@PublicApi
public record Hierarchy(
        String property, List<Subtype> subtypes, @Nullable String fallback) {

    /** A definition, and the tags that select it rather than one of its own subtypes. It may have none. */
    public record Subtype(String name, List<String> tags) {
        public Subtype {
            tags = List.copyOf(tags);
        }
    }

    public Hierarchy {
        subtypes = List.copyOf(subtypes);
    }

    /** The definitions that it names. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        subtypes.forEach(subtype -> names.add(subtype.name()));
        if (fallback != null) {
            names.add(fallback);
        }
        return names;
    }

    Hierarchy relink(Function<String, @Nullable String> nameOf) {
        List<Subtype> linked = new ArrayList<>();
        for (Subtype subtype : subtypes) {
            String name = nameOf.apply(subtype.name());
            if (name != null) {
                linked.add(new Subtype(name, subtype.tags()));
            }
        }
        return new Hierarchy(property, linked, fallback == null ? null : nameOf.apply(fallback));
    }
}
