package dev.typeferry.model;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a graph holds beside its definitions when the option {@code operations} asks for it. */
public record Api(
        List<Operation> operations,
        Components components,
        List<Description> descriptions,
        List<GraphQlDocument> documents) {
    public static final Api NONE = new Api(List.of(), Components.NONE, List.of(), List.of());

    public boolean isEmpty() {
        return !hasPaths() && descriptions.isEmpty() && documents.isEmpty();
    }

    /** Whether it is an HTTP API in parts, even one that has no operations. */
    public boolean hasPaths() {
        return !operations.isEmpty() || components.span().isKnown();
    }

    /** Where a target that gives the headers of responses no types says so. */
    public Optional<Span> firstResponseHeader() {
        return operations.stream()
                .flatMap(operation -> operation.responses().stream())
                .flatMap(response -> response.headers().stream())
                .map(header -> header.value().span())
                .findFirst();
    }

    public Api withoutPaths() {
        return new Api(List.of(), Components.NONE, descriptions, documents);
    }

    public Api withOperations(List<Operation> changed) {
        return new Api(changed, components, descriptions, documents);
    }

    public Api withComponents(Components changed) {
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
                components.plus(other.components),
                Lists.concat(descriptions, other.descriptions),
                Lists.concat(documents, other.documents));
    }

    /** The API with other documentation on its operations, requests and responses. */
    public Api mapMeta(UnaryOperator<Meta> change) {
        return withOperations(Lists.map(operations, operation -> operation.mapMeta(change)))
                .withComponents(components.mapMeta(change));
    }

    /** A type that operations share is changed once, and stays one object. */
    Api mapTypes(UnaryOperator<Type> change) {
        IdentityHashMap<Type, Type> changed = new IdentityHashMap<>();
        UnaryOperator<Type> once = type -> changed.computeIfAbsent(type, change);
        return new Api(
                Lists.map(operations, operation -> operation.mapTypes(once)),
                components.mapTypes(once),
                Lists.map(descriptions, description -> description.mapTypes(change)),
                Lists.map(documents, document -> document.mapTypes(change)));
    }
}
