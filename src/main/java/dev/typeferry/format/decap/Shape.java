package dev.typeferry.format.decap;

import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.Predicate;

/** One level of a type, as Decap can edit it. A type has one shape object, so meeting that again inside it is recursion. */
sealed interface Shape {
    /**
     * A widget for a single value.
     *
     * @param settings the keys that the widget takes, beside its name
     * @param holds whether the widget can hold a value, which a default must pass
     */
    record Control(String widget, JsonObject settings, Predicate<JsonValue> holds) implements Shape {
        boolean is(String name) {
            return widget.equals(name);
        }
    }

    /** An object with at least one property. */
    record Group(List<Property> properties, boolean closed) implements Shape {}

    /** A list, whose bounds are the keys {@code min} and {@code max}. */
    record Sequence(Type item, JsonObject bounds, boolean unique) implements Shape {}

    /** What no widget can edit. Why has been reported. */
    record Absent() implements Shape {}
}
