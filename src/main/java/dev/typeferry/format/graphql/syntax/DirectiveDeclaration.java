package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declaration of a directive. */
public record DirectiveDeclaration(
        String name,
        @Nullable String description,
        List<Field> arguments,
        boolean repeatable,
        List<String> locations,
        Span span) {

    public DirectiveDeclaration withArguments(List<Field> arguments) {
        return new DirectiveDeclaration(name, description, arguments, repeatable, locations, span);
    }
}
