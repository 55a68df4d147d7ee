package dev.typeferry.format.decap.form;

import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.Predicate;

/** The kind of widget that edits a type. A type has one instance, so meeting it again further in means recursion. */
public sealed interface WidgetShape {
    /**
     * A widget for a single value.
     *
     * @param settings the keys that the widget takes, beside its name
     * @param holds whether the widget can hold a value, which a default must pass
     */
    record Control(String widget, JsonObject settings, Predicate<JsonValue> holds) implements WidgetShape {
        public boolean is(String name) {
            return widget.equals(name);
        }
    }

    /** An object with at least one property. */
    record Group(List<Property> properties, boolean closed) implements WidgetShape {}

    /** A list, whose bounds are the keys {@code min} and {@code max}. */
    record Sequence(Type item, JsonObject bounds, boolean unique) implements WidgetShape {}

    /** A type that no widget can edit. The reason has been reported. */
    record Absent() implements WidgetShape {}
}
