package dev.typeferry.model;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A whole description of an API in OpenAPI 3, with its schemas taken out as types. The named ones are the graph's
 * definitions.
 *
 * @param version the version of its source, which may be 2.0
 * @param tree one document, whose references lead to its own components
 * @param schemas those that stand in place
 * @param declarations the span of each named schema by its path in the source, which finds it under any later name
 */
public record Description(String version, JsonObject tree, List<Slot> schemas, Map<List<String>, Span> declarations) {
    /** A type, which belongs wherever the tree holds the very object {@code standIn}. */
    public record Slot(JsonObject standIn, Type type) {}

    Description mapTypes(UnaryOperator<Type> change) {
        return new Description(
                version,
                tree,
                Lists.map(schemas, slot -> new Slot(slot.standIn, change.apply(slot.type))),
                declarations);
    }
}
