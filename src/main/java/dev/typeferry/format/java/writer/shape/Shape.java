package dev.typeferry.format.java.writer.shape;

import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Java makes of a type, null apart. Types that are to be one Java type have the same instance.
 *
 * @param type the one node that the form stands for; for an interface, the polymorphic base or else a stand-in
 * @param owner the definition that gives it its name
 * @param variants the implementations of an interface
 * @param tag the member that tells subtypes apart. Without one, the members that a value has do
 */
public record Shape(
        Form form,
        Type type,
        @Nullable String owner,
        List<Variant> variants,
        @Nullable String tag) {
    /** The things that Java has for a type. */
    public enum Form {
        SCALAR,
        LIST,
        MAP,
        ENUM,
        RECORD,
        /** A sealed interface of records. */
        SUBTYPES,
        /** A sealed interface with a wrapper for each kind of JSON value. */
        KINDS;

        /** Whether Java can write it only under a name. */
        public boolean needsName() {
            return this != SCALAR && this != LIST && this != MAP;
        }
    }

    /**
     * An implementation of an interface.
     *
     * @param word what sets it apart, for its name; may be empty
     * @param tags the values of the tag that select it
     * @param fallback whether it takes the values whose tag is absent or unknown
     * @param tagIsConstant whether the record itself demands its one tag, also outside the union
     */
    public record Variant(Shape shape, String word, List<String> tags, boolean fallback, boolean tagIsConstant) {
        Variant withShape(Shape other) {
            return Identity.same(other, shape) ? this : new Variant(other, word, tags, fallback, tagIsConstant);
        }

        static Variant untagged(Shape shape, String word) {
            return new Variant(shape, word, List.of(), false, false);
        }
    }

    static Shape of(Form form, Type type, @Nullable String owner) {
        return new Shape(form, type, owner, List.of(), null);
    }
}
