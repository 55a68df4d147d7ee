package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.Map;

/** A directive where it is applied. */
public record DirectiveUse(String name, Map<String, Literal> arguments, Span span) {
    public static final String DEPRECATED = "deprecated";
    public static final String ONE_OF = "oneOf";

    /** {@code @deprecated}, which has no argument if the reason is empty. */
    public static DirectiveUse deprecated(String reason, Span span) {
        return reason.isEmpty() ? new DirectiveUse(DEPRECATED, Map.of(), span) : of(DEPRECATED, "reason", reason, span);
    }

    public static DirectiveUse of(String name, String argument, String value, Span span) {
        return new DirectiveUse(name, Map.of(argument, new Literal.Scalar(JsonString.of(value))), span);
    }

    public static DirectiveUse oneOf(Span span) {
        return new DirectiveUse(ONE_OF, Map.of(), span);
    }

    /** The directive as SDL spells it. */
    public String text() {
        return "@" + name + (arguments.isEmpty() ? "" : "(" + new Literal.Fields(arguments).pairs() + ")");
    }
}
