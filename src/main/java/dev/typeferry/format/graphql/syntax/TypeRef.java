package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A type where it is used: {@code Pet}, {@code [Pet!]!}.
 *
 * @param name the named type, which for a list is the innermost one
 * @param element the type of the items, if this is a list
 */
public record TypeRef(String name, @Nullable TypeRef element, boolean nonNull, Span span) {
    public static TypeRef named(String name, Span span) {
        return new TypeRef(name, null, false, span);
    }

    /** A nullable list of this type. */
    public TypeRef inList() {
        return new TypeRef(name, this, false, span);
    }

    public TypeRef withNonNull(boolean nonNull) {
        return nonNull == this.nonNull ? this : new TypeRef(name, element, nonNull, span);
    }

    /** This type with another in the place of its name, inside the same lists. */
    public TypeRef around(TypeRef innermost) {
        return (element == null ? innermost : element.around(innermost).inList()).withNonNull(nonNull);
    }

    /** The type as SDL spells it. */
    public String text() {
        return (element == null ? name : "[" + element.text() + "]") + (nonNull ? "!" : "");
    }
}
