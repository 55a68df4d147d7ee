package dev.typeferry.format.javascript.binding;

/** One name may stand for a type, a value and a namespace at once; where it is used decides which is meant. */
public enum Meaning {
    TYPE,
    VALUE,
    /** What stands before a dot in the name of a type: a namespace, a module or an enum. */
    NAMESPACE
}
