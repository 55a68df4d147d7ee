package dev.typeferry.nominal;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type that the output declares.
 *
 * @param nullable whether its definition admits null too. The body does not, and each use says it again
 */
public record TypeDeclaration(String name, Meta meta, boolean nullable, Body body) {
    /** What a declaration is made of. */
    public sealed interface Body {}

    /**
     * An object with named members.
     *
     * @param others the map that takes the members that no field names. Its JSON name is empty
     * @param closed whether such members are refused. If they are not and there is no map, they are dropped
     * @param constraints on the count of members
     */
    public record Struct(
            List<Field> fields,
            @Nullable Field others,
            boolean closed,
            List<Constraint> constraints,
            List<Condition> conditions,
            Span span)
            implements Body {
        /** What the map is named after. The name may hide a JSON member, so it is an unlikely one. */
        public static final String OTHERS = "otherMembers";
    }

    /** A member of a struct. Whether it may be null is up to its type; {@code meta} has its default and description. */
    public record Field(String name, String jsonName, Use type, boolean required, Meta meta) {}

    /** A name for what could be written in place, or for another declaration. In JSON it is that value. */
    public record Wrapper(Use value) implements Body {}

    /** An enum of texts, or of numbers. */
    public record Enumeration(List<Constant> constants) implements Body {}

    /** A constant of an enum. */
    public record Constant(String name, JsonValue value, Annotations annotations) {}

    /** A union of objects. Without a {@code tag}, they are told apart by trial or by the members that a value has. */
    public record ObjectUnion(@Nullable String tag, boolean byTrial, List<Variant> variants) implements Body {}

    /** A struct of a union, or an inner union, and the values of the tag that select it. Each struct has the tag's field. */
    public record Variant(String name, List<JsonValue> tags, Role role) {
        /** What is special about a variant. */
        public enum Role {
            PLAIN,
            /** The struct itself demands its one tag, also outside the union. */
            CONSTANT_TAG,
            /** It also takes the values whose tag is absent or unknown. */
            FALLBACK
        }
    }

    /** A union with one type for each kind of JSON value. */
    public record KindUnion(Map<JsonKind, Use> values) implements Body {}
}
