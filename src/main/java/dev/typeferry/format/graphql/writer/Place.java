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
record Place(Definition owner, TypeSide side, String stem, String subject, int depth) {
    Place inside(String stem, String subject) {
        return new Place(owner, side, stem, subject, depth + 1);
    }

    Place on(TypeSide side) {
        return new Place(owner, side, stem, subject, depth);
    }

    Place withStem(String stem) {
        return new Place(owner, side, stem, subject, depth);
    }
}
