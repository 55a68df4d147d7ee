package dev.typeferry.model;

import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a graph holds beside its definitions when the option {@code operations} asks for it. */
public record Api(
        List<Operation> operations,
        List<Component> components,
        List<Description> descriptions,
        List<GraphQlDocument> documents) {
    public static final Api NONE = new Api(List.of(), List.of(), List.of(), List.of());

    public boolean isEmpty() {
        return operations.isEmpty() && components.isEmpty() && descriptions.isEmpty() && documents.isEmpty();
    }

    public Api withOperations(List<Operation> changed) {
        return new Api(changed, components, descriptions, documents);
    }

    public Api withComponents(List<Component> changed) {
        return new Api(operations, changed, descriptions, documents);
    }

    public Api withDescriptions(List<Description> changed) {
        return new Api(operations, components, changed, documents);
    }

    public Api withDocuments(List<GraphQlDocument> changed) {
        return new Api(operations, components, descriptions, changed);
    }

    public Api plus(Api other) {
        return new Api(
                Lists.concat(operations, other.operations),
                Lists.concat(components, other.components),
                Lists.concat(descriptions, other.descriptions),
                Lists.concat(documents, other.documents));
    }

    Api mapTypes(UnaryOperator<Type> change) {
        return new Api(
                Lists.map(operations, operation -> operation.mapTypes(change)),
                Lists.map(components, component -> component.mapTypes(change)),
                Lists.map(descriptions, description -> description.mapTypes(change)),
                Lists.map(documents, document -> document.mapTypes(change)));
    }
}
