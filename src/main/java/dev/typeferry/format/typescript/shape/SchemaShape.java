package dev.typeferry.format.typescript.shape;

import java.util.function.Supplier;

/** The type of a Zod schema. It has no name in TypeScript, and yet may contain itself. */
public final class SchemaShape extends Deferred {
    public SchemaShape(Supplier<TsShape> body, StepBudget budget) {
        super(self -> body.get(), budget);
    }
}
