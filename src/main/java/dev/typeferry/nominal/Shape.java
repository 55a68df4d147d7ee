package dev.typeferry.nominal;

import dev.typeferry.model.Type;
import dev.typeferry.nominal.TypeDeclaration.Variant.Role;
import dev.typeferry.text.Identity;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the target makes of a type, null apart. Types that are to be one there have the same instance.
 *
 * @param type the one node that the form stands for; for a union, the polymorphic base or else a stand-in
 * @param owner the definition that gives it its name
 * @param variants the members of a union
 * @param tag the member that tells subtypes apart. Without one, the members that a value has do
 */
record Shape(
        Form form,
        Type type,
        @Nullable String owner,
        List<Variant> variants,
        @Nullable String tag) {
    /** The things that a class-based language has for a type. */
    enum Form {
        SCALAR,
        LIST,
        MAP,
        ENUM,
        STRUCT,
        /** A union of structs. */
        SUBTYPES,
        /** A union of structs that only a trial tells apart. */
        CANDIDATES,
        /** A union with one type for each kind of JSON value. */
        KINDS;

        /** Whether it can be written only under a name. */
        boolean needsName() {
            return this != SCALAR && this != LIST && this != MAP;
        }
    }

    /**
     * A member of a union.
     *
     * @param word what sets it apart, for its name; may be empty
     * @param tags the values of the tag that select it
     */
    record Variant(Shape shape, String word, List<JsonValue> tags, Role role) {
        Variant withShape(Shape other) {
            return Identity.same(other, shape) ? this : new Variant(other, word, tags, role);
        }

        static Variant untagged(Shape shape, String word) {
            return new Variant(shape, word, List.of(), Role.PLAIN);
        }
    }

    /** A shape, and whether null may stand in its place. */
    record OrNull(Shape shape, boolean nullable) {}

    static Shape of(Form form, Type type, @Nullable String owner) {
        return new Shape(form, type, owner, List.of(), null);
    }

    OrNull nonNull() {
        return new OrNull(this, false);
    }
}
