package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A declared type, or one instance of a generic. There is one object for each. */
public final class Named extends Deferred {
    public final Symbol symbol;
    public final List<TsShape> arguments;

    /** The arguments that were written, without the defaults. */
    public final List<TsShape> writtenArguments;

    public final Doc doc;

    private final boolean builtIn;

    /** What its declarations extend, once the body is evaluated. */
    public final List<TsShape> bases = new ArrayList<>(0);

    public Named(
            Symbol symbol,
            List<TsShape> arguments,
            List<TsShape> writtenArguments,
            Doc doc,
            boolean builtIn,
            Function<Named, TsShape> evaluation,
            StepBudget budget) {
        super(self -> evaluation.apply((Named) self), budget);
        this.symbol = symbol;
        this.arguments = arguments;
        this.writtenArguments = writtenArguments;
        this.doc = doc;
        this.builtIn = builtIn;
    }

    public boolean isInstance() {
        return !arguments.isEmpty();
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    public Span span() {
        return symbol.type().heading().span();
    }

    @Override
    public List<ConstraintTag> tags() {
        return doc.tags();
    }
}
