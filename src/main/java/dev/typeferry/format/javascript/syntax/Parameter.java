package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function.
 *
 * @param bindings its name, or the names in its pattern
 * @param modifiers those that make a constructor's parameter a property of the class too
 */
public record Parameter(
        List<Binding> bindings,
        @Nullable TypeNode type,
        @Nullable Expression fallback,
        boolean optional,
        boolean rest,
        Set<Modifier> modifiers,
        @Nullable Span doc,
        Span span) {

    /** Null for a pattern. */
    @Nullable
    public String name() {
        return bindings.size() == 1 && List.of().equals(bindings.get(0).keys())
                ? bindings.get(0).name()
                : null;
    }
}
