package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A named type.
 *
 * @param bases the definitions that it was declared to extend or implement. Its type already holds their members
 * @param span the whole declaration
 * @param hierarchy its subtypes, if it is a polymorphic base
 * @param visibility whether others can use it by this name
 */
@PublicApi
public record Definition(
        String name,
        Type type,
        Role role,
        List<String> bases,
        Span span,
        @Nullable Hierarchy hierarchy,
        @Internal Visibility visibility) {
    /** The extension by which a schema states its tag, where that is not its name. */
    public static final String TAG_EXTENSION = "x-discriminator-value";

    /** What a GraphQL source declared it as. */
    public enum Role {
        NONE,
        OBJECT,
        INPUT,
        INTERFACE,
        UNION,
        ENUM,
        SCALAR,
        QUERY,
        MUTATION,
        SUBSCRIPTION
    }

    /** Who knows a definition by its name. Readers that cannot tell leave it public. */
    @Internal
    public enum Visibility {
        PUBLIC,
        /** The source names it, but keeps it to itself, as a module does with a type that it does not export. */
        PRIVATE,
        /** The reader made up its name, such as {@code PageOfTrip} for {@code Page<Trip>}. */
        INVENTED
    }

    @Internal
    public Definition {
        bases = List.copyOf(bases);
    }

    public Definition(String name, Type type, Role role, List<String> bases, Span span, @Nullable Hierarchy hierarchy) {
        this(name, type, role, bases, span, hierarchy, Visibility.PUBLIC);
    }

    public Definition(String name, Type type, Role role, List<String> bases, Span span) {
        this(name, type, role, bases, span, null);
    }

    public Definition(String name, Type type, Span span) {
        this(name, type, Role.NONE, List.of(), span);
    }

    /** Its tag under a discriminator that maps no tag to it: the one that it states, or else its name. */
    public String implicitTag() {
        return Objects.toString(statedTag(), name);
    }

    /** The tag that its schema states in an extension, if any. */
    public @Nullable String statedTag() {
        JsonObject extensions = type.annotations().extensions();
        return extensions.string(extensions.has(TAG_EXTENSION) ? TAG_EXTENSION : "x-ms-discriminator-value");
    }

    public Definition withName(String name) {
        return new Definition(name, type, role, bases, span, hierarchy, visibility);
    }

    public Definition withType(Type type) {
        return Identity.same(type, this.type)
                ? this
                : new Definition(name, type, role, bases, span, hierarchy, visibility);
    }

    public Definition withBases(List<String> bases) {
        return new Definition(name, type, role, bases, span, hierarchy, visibility);
    }

    public Definition withHierarchy(@Nullable Hierarchy hierarchy) {
        return new Definition(name, type, role, bases, span, hierarchy, visibility);
    }

    @Internal
    public Definition withVisibility(Visibility visibility) {
        return new Definition(name, type, role, bases, span, hierarchy, visibility);
    }

    /** This definition with other names for its bases and subtypes, and without those for which there is none. */
    public Definition relink(Function<String, @Nullable String> nameOf) {
        if (bases.isEmpty() && hierarchy == null) {
            return this;
        }
        List<String> linked =
                bases.stream().map(nameOf).filter(Objects::nonNull).toList();
        return new Definition(
                name, type, role, linked, span, hierarchy == null ? null : hierarchy.relink(nameOf), visibility);
    }
}
