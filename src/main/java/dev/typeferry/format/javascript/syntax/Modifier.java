package dev.typeferry.format.javascript.syntax;

import java.util.EnumSet;
import java.util.Set;

/** What is said of a member or a signature beside its types. */
public enum Modifier {
    /** A member that a mapped type may or may not have, since its condition is undecided. */
    UNDECIDED,
    /** Private or protected. */
    PRIVATE,
    STATIC,
    READONLY,
    GETTER,
    SETTER,
    /** An accessor of a class. {@code JSON.stringify} leaves it out, while other serializers call it. */
    CLASS_ACCESSOR,
    METHOD,
    ASYNC,
    GENERATOR,
    ABSTRACT,
    /** A signature that is called with {@code new}. */
    CONSTRUCTOR,
    /** A property that a constructor's parameter declares, and that has the constructor's comment. */
    DESCRIBED_BY_PARAM_TAG,
    /** A member whose type mentions the type {@code this}. */
    MENTIONS_THIS,
    /** A word that changes no type, such as {@code override}. */
    OTHER;

    /** A set with one modifier put in or taken out. */
    public Set<Modifier> setIn(Set<Modifier> modifiers, boolean present) {
        if (modifiers.contains(this) == present) {
            return modifiers;
        }
        Set<Modifier> changed = EnumSet.of(this);
        changed.addAll(modifiers);
        if (!present) {
            changed.remove(this);
        }
        return changed;
    }

    public Set<Modifier> addedTo(Set<Modifier> modifiers) {
        return setIn(modifiers, true);
    }
}
