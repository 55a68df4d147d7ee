package dev.typeferry.text;

/** A place in a text: line and column count from 1, offset from 0, all in UTF-16 units. */
public record Position(int line, int column, int offset) {}
