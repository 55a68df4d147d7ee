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
 * @param conditions what a value must fit besides, which only a validator can test
 */
record Shape(
        Form form,
        Type type,
        @Nullable String owner,
        List<Variant> variants,
        @Nullable String tag,
        List<Type> conditions) {
    Shape(Form form, Type type, @Nullable String owner, List<Variant> variants, @Nullable String tag) {
        this(form, type, owner, variants, tag, List.of());
    }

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
        KINDS,
        /** Values that are listed in place. */
        LITERALS,
        /** A union in place, of any members. With one, it is an alias. */
        UNION;

        /** Whether it can be written only under a name. */
        boolean needsName() {
            return !isLeaf() && this != LIST && this != MAP && this != UNION;
        }

        /** Whether it is written in place, and holds no other type. */
        boolean isLeaf() {
            return this == SCALAR || this == LITERALS;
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
