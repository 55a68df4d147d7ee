package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import graphql.Directives;
import graphql.GraphQLContext;
import graphql.GraphQLException;
import graphql.Scalars;
import graphql.execution.CoercedVariables;
import graphql.introspection.Introspection.DirectiveLocation;
import graphql.language.BooleanValue;
import graphql.language.Value;
import graphql.schema.Coercing;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLDirective;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLInputType;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLOutputType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeReference;
import graphql.schema.GraphQLUnionType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schema as graphql-java's validator takes it. It is built from our declarations, since parsing them again would take
 * longer than all the rest, and since a subgraph or a part of a schema breaks rules that do not matter to a query.
 */
final class ValidationSchema {
    /** The type of the arguments of a client's directive, which may be anything. */
    static final String ANY = "TypeferryAnyValue";

    private static final Coercing<Object, Object> ANY_LITERAL = new Coercing<>() {
        @Override
        public Object parseLiteral(Value<?> input, CoercedVariables variables, GraphQLContext context, Locale locale) {
            return input;
        }
    };

    /** The validator asks only whether there is a default. */
    private static final Value<?> SOME_DEFAULT = BooleanValue.of(true);

    private final Schema schema;
    private final Job job;
    private final Map<String, GraphQLNamedType> types = new LinkedHashMap<>();
    private final GraphQLCodeRegistry.Builder code = GraphQLCodeRegistry.newCodeRegistry();

    private ValidationSchema(Schema schema, Job job) {
        this.schema = schema;
        this.job = job;
    }

    /** Builds the schema, with some directives that it does not declare, each with the names of its arguments. */
    static GraphQLSchema of(Schema schema, Map<String, Set<String>> clientDirectives, Job job) {
        try {
            return new ValidationSchema(schema, job).build(clientDirectives);
        } catch (GraphQLException invalid) {
            Span first = schema.types().values().iterator().next().span();
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    first.source().span(0, 0),
                    "The schema is not valid: " + invalid.getMessage() + ".",
                    "Validate the schema by itself to see where.");
        }
    }

    private GraphQLSchema build(Map<String, Set<String>> clientDirectives) {
        Stream.of(Scalars.GraphQLInt, Scalars.GraphQLFloat, Scalars.GraphQLID, scalar(ANY))
                .forEach(type -> types.put(type.getName(), type));
        for (Declaration type : schema.types().values()) {
            if (!BuiltIns.isReserved(type.name())) {
                types.put(type.name(), type(type));
            }
        }
        List<GraphQLDirective> directives = new ArrayList<>();
        schema.directives().values().forEach(declared -> directives.add(directive(declared)));
        clientDirectives.forEach((name, arguments) -> directives.add(directive(new DirectiveDeclaration(
                name,
                null,
                arguments.stream()
                        .map(each -> Field.of(each, TypeRef.named(ANY, Span.NONE), Span.NONE))
                        .toList(),
                true,
                List.copyOf(BuiltIns.DIRECTIVE_LOCATIONS),
                Span.NONE))));
        GraphQLObjectType query = Objects.requireNonNullElseGet(
                root(Operation.QUERY),
                () -> GraphQLObjectType.newObject().name(ANY + "Query").build());
        return new GraphQLSchema.FastBuilder(code, query, root(Operation.MUTATION), root(Operation.SUBSCRIPTION))
                .addTypes(types.values())
                .additionalDirectives(directives)
                .build();
    }

    private @Nullable GraphQLObjectType root(Operation operation) {
        TypeRef root = schema.roots().get(operation);
        return root != null && types.get(root.name()) instanceof GraphQLObjectType object ? object : null;
    }

    private GraphQLNamedType type(Declaration type) {
        job.tick();
        String name = type.name();
        if (type.kind() == Kind.INTERFACE || type.kind() == Kind.UNION) {
            code.typeResolver(name, environment -> null);
        }
        return switch (type.kind()) {
            case SCALAR -> scalar(name);
            case ENUM -> {
                GraphQLEnumType.Builder values = GraphQLEnumType.newEnum().name(name);
                type.values().forEach(value -> values.value(value.name()));
                yield values.build();
            }
            case OBJECT ->
                GraphQLObjectType.newObject()
                        .name(name)
                        .fields(fields(type))
                        .withInterfaces(related(type, Kind.INTERFACE))
                        .build();
            case INTERFACE ->
                GraphQLInterfaceType.newInterface()
                        .name(name)
                        .fields(fields(type))
                        .build();
            case UNION -> {
                GraphQLTypeReference[] members = related(type, Kind.OBJECT);
                if (members.length == 0) {
                    throw job.refusal(
                            Code.INVALID_DOCUMENT,
                            type.span(),
                            "The union " + name + " has no member that is a declared object type.");
                }
                yield GraphQLUnionType.newUnionType()
                        .name(name)
                        .possibleTypes(members)
                        .build();
            }
            case INPUT_OBJECT -> input(type);
        };
    }

    private GraphQLInputObjectType input(Declaration type) {
        GraphQLInputObjectType.Builder input =
                GraphQLInputObjectType.newInputObject().name(type.name());
        for (Field field : type.fields()) {
            GraphQLInputObjectField.Builder member = GraphQLInputObjectField.newInputObjectField()
                    .name(field.name())
                    .type((GraphQLInputType) use(field.type(), true));
            input.field(field.defaultValue() == null ? member : member.defaultValueLiteral(SOME_DEFAULT));
        }
        return (type.isOneOf() ? input.withAppliedDirective(Directives.OneOfDirective.toAppliedDirective()) : input)
                .build();
    }

    private GraphQLTypeReference[] related(Declaration type, Kind kind) {
        return type.related().stream()
                .filter(other -> schema.is(other.name(), kind))
                .map(other -> GraphQLTypeReference.typeRef(other.name()))
                .toArray(GraphQLTypeReference[]::new);
    }

    private List<GraphQLFieldDefinition> fields(Declaration type) {
        List<GraphQLFieldDefinition> fields = new ArrayList<>();
        for (Field field : type.fields()) {
            fields.add(GraphQLFieldDefinition.newFieldDefinition()
                    .name(field.name())
                    .type((GraphQLOutputType) use(field.type(), false))
                    .arguments(arguments(field.arguments()))
                    .build());
        }
        return fields;
    }

    private List<GraphQLArgument> arguments(List<Field> declared) {
        List<GraphQLArgument> arguments = new ArrayList<>();
        for (Field field : declared) {
            GraphQLArgument.Builder argument =
                    GraphQLArgument.newArgument().name(field.name()).type((GraphQLInputType) use(field.type(), true));
            arguments.add(
                    (field.defaultValue() == null ? argument : argument.defaultValueLiteral(SOME_DEFAULT)).build());
        }
        return arguments;
    }

    private GraphQLDirective directive(DirectiveDeclaration declared) {
        GraphQLDirective.Builder directive =
                GraphQLDirective.newDirective().name(declared.name()).repeatable(declared.repeatable());
        arguments(declared.arguments()).forEach(directive::argument);
        declared.locations().stream()
                .filter(BuiltIns.DIRECTIVE_LOCATIONS::contains)
                .map(DirectiveLocation::valueOf)
                .forEach(directive::validLocation);
        return directive.build();
    }

    private GraphQLType use(TypeRef type, boolean isInput) {
        job.tick();
        TypeRef element = type.element();
        GraphQLType nullable = element == null ? named(type, isInput) : GraphQLList.list(use(element, isInput));
        return type.nonNull() ? GraphQLNonNull.nonNull(nullable) : nullable;
    }

    /** A name that is never declared is a scalar here. The reader reports it if a query uses it. */
    private GraphQLType named(TypeRef type, boolean isInput) {
        Declaration declared = schema.types().get(type.name());
        if (declared == null) {
            if (!BuiltIns.SCALARS.contains(type.name())) {
                types.computeIfAbsent(type.name(), ValidationSchema::scalar);
            }
        } else if (declared.kind() != Kind.SCALAR
                && declared.kind() != Kind.ENUM
                && (declared.kind() == Kind.INPUT_OBJECT) != isInput) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    type.span(),
                    "%s is declared with '%s', so it cannot be %s."
                            .formatted(
                                    type.name(), declared.kind().keyword(), isInput ? "an input" : "a field's result"));
        }
        return GraphQLTypeReference.typeRef(type.name());
    }

    private static GraphQLScalarType scalar(String name) {
        return GraphQLScalarType.newScalar().name(name).coercing(ANY_LITERAL).build();
    }
}
