package dev.typeferry.format.graphql.writer;

/** GraphQL keeps the objects that a server returns apart from those that it takes. */
enum TypeSide {
    OUTPUT("Output"),
    INPUT("Input");

    private final String suffix;

    TypeSide(String suffix) {
        this.suffix = suffix;
    }

    /** What a type's name ends in when it is the counterpart of a type on the other side. */
    String suffix() {
        return suffix;
    }
}
