package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function.
 *
 * @param bindings its name, or the names in its pattern
 * @param declaresProperty whether it is a constructor's parameter that also is a public property of the class
 */
public record Parameter(
        List<Binding> bindings,
        @Nullable TypeNode type,
        @Nullable Expression fallback,
        boolean optional,
        boolean rest,
        boolean declaresProperty,
        @Nullable Span doc,
        Span span) {

    /** Null for a pattern. */
    @Nullable
    String name() {
        return bindings.size() == 1 && List.of().equals(bindings.get(0).keys())
                ? bindings.get(0).name()
                : null;
    }
}
