package dev.typeferry.model;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.function.UnaryOperator;

/** A whole description of an API, with its schemas taken out as types. */
public record Description(JsonObject tree, List<Type> schemas) {
    Description mapTypes(UnaryOperator<Type> change) {
        return new Description(tree, Lists.map(schemas, change));
    }
}
