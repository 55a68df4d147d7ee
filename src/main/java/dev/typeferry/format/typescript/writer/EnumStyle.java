package dev.typeferry.format.typescript.writer;

/** How a named enum is declared. */
public enum EnumStyle {
    UNION,
    ENUM,
    CONST
}
