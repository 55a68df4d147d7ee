package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A declared type, or one instance of a generic. There is one object for each. */
final class Named extends Deferred {
    final Symbol symbol;
    final List<Shape> arguments;

    /** The arguments that were written, without the defaults. */
    final List<Shape> writtenArguments;

    final Doc doc;

    /** What its declarations extend, once the body is evaluated. */
    final List<Shape> bases = new ArrayList<>(0);

    Named(
            Symbol symbol,
            List<Shape> arguments,
            List<Shape> writtenArguments,
            Doc doc,
            Function<Named, Shape> evaluation,
            Budget budget) {
        super(self -> evaluation.apply((Named) self), budget);
        this.symbol = symbol;
        this.arguments = arguments;
        this.writtenArguments = writtenArguments;
        this.doc = doc;
    }

    boolean isInstance() {
        return !arguments.isEmpty();
    }

    boolean isBuiltIn() {
        return Library.holds(symbol.source());
    }

    Span span() {
        return symbol.type().heading().span();
    }

    @Override
    List<ConstraintTag> tags() {
        return doc.tags();
    }
}
