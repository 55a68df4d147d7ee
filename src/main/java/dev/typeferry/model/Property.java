package dev.typeferry.model;

import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A named member of an object, or an argument of a GraphQL field or directive. Its annotations are on its type.
 *
 * @param span the whole member, from its name on
 */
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

    void forEachType(Consumer<Type> action) {
        action.accept(type);
        for (int i = 0; i < arguments.size(); i++) {
            arguments.get(i).forEachType(action);
        }
    }

    /** The properties with their types replaced; the same list if none changed. Every pass spends its time here. */
    static List<Property> mapTypes(List<Property> properties, UnaryOperator<Type> change) {
        Property[] changed = null;
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            Type type = change.apply(property.type);
            List<Property> arguments =
                    property.arguments.isEmpty() ? property.arguments : mapTypes(property.arguments, change);
            if (!Lists.same(type, property.type) || !Lists.same(arguments, property.arguments)) {
                changed = changed == null ? properties.toArray(new Property[0]) : changed;
                changed[i] = new Property(property.name, type, property.required, arguments, property.span);
            }
        }
        return changed == null ? properties : List.of(changed);
    }
}
