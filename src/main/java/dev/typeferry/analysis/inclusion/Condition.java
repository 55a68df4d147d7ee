package dev.typeferry.analysis.inclusion;

import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A statement about a value whose kind is known. Equal statements are one {@link Formula}. */
sealed interface Condition {
    /** Every part holds. With {@link Formula#not}, this also says "or", "true" and "false". */
    record All(List<Formula> parts) implements Condition {}

    /** At least two members hold, which is what {@code oneOf} forbids. */
    record Several(List<Formula> members) implements Condition {}

    /** An object has a member of this name, and meets the case for its value. A large union is then one look-up. */
    record Tagged(String name, Map<JsonValue, Formula> cases) implements Condition {}

    /**
     * Something that is not known, such as what an unresolved reference says.
     *
     * @param assumed whether any value is taken to meet it, as the readers do
     */
    record Opaque(Object key, boolean assumed) implements Condition {}

    /** A string, number or boolean is one of these. */
    record Listed(Set<JsonValue> values) implements Condition {}

    /** A string, list or object has at least this many code points, items or members. */
    record AtLeast(long size) implements Condition {}

    record Matches(String pattern) implements Condition {}

    /** Always true, since a format is an annotation. It makes the examples have that format. */
    record Formatted(String format) implements Condition {}

    record Above(JsonNumber bound, boolean orEqual) implements Condition {}

    record MultipleOf(JsonNumber factor) implements Condition {}

    record Has(String name) implements Condition {}

    /** The member with this name is absent or fits. */
    record Member(String name, Child value) implements Condition {}

    /** Every member whose name meets a formula fits. */
    record Others(Formula names, Child value) implements Condition {}

    /** The name of every member fits. */
    record Names(Child names) implements Condition {}

    /** Every item from the position {@code from} to before {@code to} fits. */
    record Items(int from, int to, Child value) implements Condition {}

    record Contains(Child item, long count) implements Condition {}

    record Unique() implements Condition {}

    /** What a member or an item must fit. It is looked up late, since it may be the very set that is being made. */
    interface Child {
        ValueSet values();
    }
}
