package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.EnumValue;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Span;
import graphql.introspection.Introspection;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;

/** What a query may ask of any schema without its being declared there. */
final class IntrospectionTypes {
    static final List<Field> ROOT_FIELDS = List.of(
            Field.of("__schema", TypeRef.named("__Schema", Span.NONE).withNonNull(true), Span.NONE),
            Field.of("__type", TypeRef.named("__Type", Span.NONE), Span.NONE));

    private IntrospectionTypes() {}

    static void addTo(Schema schema) {
        for (GraphQLObjectType type : List.of(
                Introspection.__Schema,
                Introspection.__Type,
                Introspection.__Field,
                Introspection.__InputValue,
                Introspection.__EnumValue,
                Introspection.__Directive)) {
            schema.put(Declaration.of(Declaration.Kind.OBJECT, type.getName(), null, Span.NONE)
                    .withFields(type.getFieldDefinitions().stream()
                            .map(field -> Field.of(field.getName(), use(field.getType()), Span.NONE))
                            .toList()));
        }
        for (GraphQLEnumType type : List.of(Introspection.__TypeKind, Introspection.__DirectiveLocation)) {
            schema.put(Declaration.of(Declaration.Kind.ENUM, type.getName(), null, Span.NONE)
                    .withValues(type.getValues().stream()
                            .map(value -> new EnumValue(value.getName(), null, List.of(), Span.NONE))
                            .toList()));
        }
    }

    private static TypeRef use(GraphQLType type) {
        if (type instanceof GraphQLNamedType named) {
            return TypeRef.named(named.getName(), Span.NONE);
        }
        TypeRef inner = use(GraphQLTypeUtil.unwrapOne(type));
        return GraphQLTypeUtil.isList(type) ? inner.inList() : inner.withNonNull(true);
    }
}
