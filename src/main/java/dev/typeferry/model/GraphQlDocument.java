package dev.typeferry.model;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A query, mutation, subscription or fragment, as a client sends it.
 *
 * @param name what code calls it, such as {@code FindLockerDocument}
 * @param result a reference to the type of the reply's {@code data}
 * @param variables a reference too, or any value for a fragment
 * @param definitions its own, and then those of all the fragments that it needs
 */
public record GraphQlDocument(String name, Type result, Type variables, List<Part> definitions, Span span) {

    /**
     * An operation or a fragment, in the syntax tree of graphql-js.
     *
     * @param fragment its name, or empty for an operation
     */
    public record Part(String fragment, JsonObject syntaxTree) {}

    public String resultName() {
        return ((Reference) result).name();
    }

    GraphQlDocument mapTypes(UnaryOperator<Type> change) {
        return new GraphQlDocument(name, change.apply(result), change.apply(variables), definitions, span);
    }
}
