package dev.typeferry.nominal;

import dev.typeferry.text.Span;

/**
 * Sees each part of the model as it is made, inner parts first, and reports where the language takes other values than
 * that part does: a constraint that it cannot enforce, an integer of 64 bits.
 */
public interface Review {
    /** The hint of a rule that is reported at the first place where it holds. */
    String ONCE = "This holds for the whole output, and is reported once.";

    void use(Use use);

    /** Called instead of {@link #use} for a scalar that stands beside other kinds of value in a union. */
    default void scalarInUnion(Use use) {
        use(use);
    }

    void struct(TypeDeclaration.Struct struct, Place place);

    /** The variants of a union are told apart by trial. */
    default void trial(Span span) {}

    /** A variant of a union is a union itself, with another tag. */
    default void innerUnion(String outerTag, String innerTag, Span span) {}
}
