package dev.typeferry.format.javascript.binding;

import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a name leads. */
public sealed interface Resolution {
    /**
     * The name leads to a declaration.
     *
     * @param members the end of a dotted name, which names members of the symbol's value or enum
     */
    record Found(Symbol symbol, List<String> members) implements Resolution {}

    /**
     * The name leads nowhere.
     *
     * @param span the import that fails, or else the name itself
     * @param module the module that was not supplied, if that is why
     * @param path what was wanted from that module; empty for all of it
     */
    record Missing(
            Span span,
            String message,
            @Nullable String hint,
            @Nullable String module,
            List<String> path) implements Resolution {}
}
