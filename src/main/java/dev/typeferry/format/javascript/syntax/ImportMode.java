package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.tree.JsonString;
import org.jspecify.annotations.Nullable;

/** What an import itself says about the conditions {@code import} and {@code require} of a package. */
public enum ImportMode {
    /** Nothing, so the kind of its file decides. */
    UNSTATED,
    IMPORT,
    REQUIRE,
    /** {@code import a = require("m")}, which unlike the two before has no effect under {@code node10}. */
    ASSIGNMENT;

    public boolean isAttribute() {
        return this == IMPORT || this == REQUIRE;
    }

    /** The mode for a value of {@code resolution-mode}. */
    static ImportMode named(@Nullable String word) {
        return "import".equals(word) ? IMPORT : "require".equals(word) ? REQUIRE : UNSTATED;
    }

    /** The mode in <code>{ "resolution-mode": "import" }</code>, which an import type puts under {@code with}. */
    static ImportMode in(Expression attributes) {
        if (attributes instanceof ObjectLiteral object) {
            for (ObjectEntry entry : object.entries()) {
                if (entry.value() instanceof ObjectLiteral inner) {
                    return in(inner);
                } else if ("resolution-mode".equals(text(entry.key()))) {
                    return named(text(entry.value()));
                }
            }
        }
        return UNSTATED;
    }

    private static @Nullable String text(@Nullable Expression expression) {
        return expression instanceof Constant constant && constant.value() instanceof JsonString text
                ? text.value()
                : null;
    }
}
