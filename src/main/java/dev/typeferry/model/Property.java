package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A named member of an object, or an argument of a GraphQL field or directive. Its annotations are on its type.
 *
 * @param span the whole member, from its name on
 */
@PublicApi
public record Property(String name, Type type, boolean required, List<Property> arguments, Span span) {
    public Property {
        arguments = List.copyOf(arguments);
    }

    public Property(String name, Type type, boolean required, Span span) {
        this(name, type, required, List.of(), span);
    }

    public Property withType(Type type) {
        return new Property(name, type, required, arguments, span);
    }

    public Property withRequired(boolean required) {
        return new Property(name, type, required, arguments, span);
    }

    boolean isPlain() {
        return PlainTypes.is(type) && Lists.all(arguments, Property::isPlain);
    }

    void forEachType(Consumer<Type> action) {
        action.accept(type);
        for (int i = 0; i < arguments.size(); i++) {
            arguments.get(i).forEachType(action);
        }
    }

    /** This property with its type and those of its arguments replaced; the same object if none changed. */
    Property mapTypes(UnaryOperator<Type> change) {
        Type newType = change.apply(type);
        List<Property> newArguments = arguments.isEmpty() ? arguments : mapTypes(arguments, change);
        return Identity.same(newType, type) && Identity.same(newArguments, arguments)
                ? this
                : new Property(name, newType, required, newArguments, span);
    }

    static List<Property> mapTypes(List<Property> properties, UnaryOperator<Type> change) {
        return Lists.map(properties, property -> property.mapTypes(change));
    }
}
