package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import java.util.List;
import java.util.function.UnaryOperator;

/** The declaration of a GraphQL directive. */
@PublicApi
public record DirectiveDefinition(
        String name, List<Property> arguments, List<String> locations, boolean repeatable, Meta meta) {
    public DirectiveDefinition {
        arguments = List.copyOf(arguments);
        locations = List.copyOf(locations);
    }

    DirectiveDefinition mapTypes(UnaryOperator<Type> change) {
        return new DirectiveDefinition(name, Property.mapTypes(arguments, change), locations, repeatable, meta);
    }
}
