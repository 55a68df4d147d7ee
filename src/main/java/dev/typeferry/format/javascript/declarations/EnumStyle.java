package dev.typeferry.format.javascript.declarations;

/** How a named enum is declared. */
public enum EnumStyle {
    UNION,
    ENUM,
    CONST,
    /** A union, beside an array of its values. */
    ARRAY
}
