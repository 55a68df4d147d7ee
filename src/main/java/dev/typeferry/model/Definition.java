package dev.typeferry.model;

import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import java.util.List;

/**
 * A named type.
 *
 * @param bases the definitions that it was declared to extend or implement. Its type already holds their members
 * @param span the whole declaration
 */
public record Definition(String name, Type type, Role role, List<String> bases, Span span) {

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

    public Definition {
        bases = List.copyOf(bases);
    }

    public Definition(String name, Type type, Span span) {
        this(name, type, Role.NONE, List.of(), span);
    }

    public Definition withName(String name) {
        return new Definition(name, type, role, bases, span);
    }

    public Definition withType(Type type) {
        return Identity.same(type, this.type) ? this : new Definition(name, type, role, bases, span);
    }

    public Definition withBases(List<String> bases) {
        return new Definition(name, type, role, bases, span);
    }
}
