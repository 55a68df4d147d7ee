package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in the declaration of an enum. */
public record EnumValue(String name, @Nullable String description, List<DirectiveUse> directives, Span span) {
    public EnumValue withDirectives(List<DirectiveUse> directives) {
        return new EnumValue(name, description, directives, span);
    }
}
