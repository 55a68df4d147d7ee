package dev.typeferry.format.graphql.writer;

/** GraphQL keeps the objects that a server returns apart from those that it takes. */
enum TypeSide {
    OUTPUT,
    INPUT;

    /** What a type's name ends in when it is the counterpart of a type on the other side. */
    String suffix() {
        return this == INPUT ? "Input" : "Output";
    }
}
