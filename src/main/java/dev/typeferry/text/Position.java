package dev.typeferry.text;

import dev.typeferry.api.PublicApi;

/** A place in a text: line and column count from 1, offset from 0, all in UTF-16 units. */
@PublicApi
public record Position(int line, int column, int offset) {}
