package dev.typeferry.nominal;

import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the lowering asks of a class-based language. The defaults are those of a language without limits. */
public interface Target {
    /** The ways of telling the members of a union apart. */
    enum UnionForm {
        /** Objects, by the value of one member. */
        BY_TAG,
        /** Closed objects that each require a member which no other has. */
        BY_MEMBERS,
        /** Any objects, by trying which of them a value fits. */
        BY_TRIAL,
        /** Values of different kinds, such as a text and a list. */
        BY_KIND
    }

    /** What diagnostics call the language. */
    String title();

    /** What they call the library that reads its JSON. */
    default String decoder() {
        return title();
    }

    /** What they call its type for objects with free keys. */
    default String mapTitle() {
        return "map";
    }

    /**
     * Whether it has aliases, can write unions, literals and tuples in place, and has validators for any {@link
     * Condition}. The layer then widens nothing, and does not ask for {@link #unions}.
     */
    default boolean isStructural() {
        return false;
    }

    /** For a structural target: whether a schema without a type means the kinds of value that its keywords are for. */
    default boolean assumesTypes() {
        return true;
    }

    /** For a structural target: whether it can test a pattern of JavaScript's. */
    default boolean canMatch(String pattern) {
        return true;
    }

    /** A union that none of these forms fits becomes one wider type, which is reported. */
    default Set<UnionForm> unions() {
        return EnumSet.allOf(UnionForm.class);
    }

    /** What users can do where objects were joined because nothing tells them apart. */
    default @Nullable String adviceOnJoinedObjects() {
        return unions().contains(UnionForm.BY_TAG) ? "Give each of them a required member with a constant text." : null;
    }

    NameRules names();

    Review review();

    /** The most fields of a struct, and the most variants of a union. */
    default int mostMembers() {
        return Integer.MAX_VALUE;
    }

    /** Whether a field can stand for the JSON member of this name. */
    default boolean canName(String jsonName) {
        return true;
    }

    /** A value as the decoder compares it when it picks a variant; empty if it cannot be a tag. */
    default Optional<JsonValue> asTag(JsonValue value) {
        return Optional.of(value).filter(JsonString.class::isInstance);
    }

    /** What an enum cannot hold of these texts or numbers, in words such as "fractions"; empty if it holds them all. */
    default Optional<String> beyondEnum(List<JsonValue> values) {
        return Optional.empty();
    }
}
