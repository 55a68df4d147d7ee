package dev.typeferry.model;

import dev.typeferry.tree.JsonObject;
import java.util.function.UnaryOperator;

/** A query, mutation, subscription or fragment, as a client sends it. */
public record GraphQlDocument(String name, Type result, Type variables, JsonObject syntaxTree) {
    GraphQlDocument mapTypes(UnaryOperator<Type> change) {
        return new GraphQlDocument(name, change.apply(result), change.apply(variables), syntaxTree);
    }
}
