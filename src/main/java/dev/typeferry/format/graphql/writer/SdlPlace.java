package dev.typeferry.format.graphql.writer;

import dev.typeferry.model.Definition;

/**
 * Where in the graph a type is used.
 *
 * @param owner the definition that it is part of
 * @param stem what a type that is declared for it is named after
 * @param subject what diagnostics call it
 * @param depth how many types that were written in place lie around it
 */
record SdlPlace(Definition owner, TypeSide side, String stem, String subject, int depth) {
    SdlPlace inside(String stem, String subject) {
        return new SdlPlace(owner, side, stem, subject, depth + 1);
    }

    SdlPlace on(TypeSide side) {
        return new SdlPlace(owner, side, stem, subject, depth);
    }

    SdlPlace withStem(String stem) {
        return new SdlPlace(owner, side, stem, subject, depth);
    }
}
