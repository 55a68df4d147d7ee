package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.Input;
import dev.typeferry.format.graphql.documents.ReplyShapes.Member;
import dev.typeferry.format.graphql.documents.ReplyShapes.Reply;
import dev.typeferry.format.graphql.documents.ReplyShapes.Shape;
import dev.typeferry.format.graphql.reader.CodegenNames;
import dev.typeferry.format.graphql.reader.GraphQlReader;
import dev.typeferry.format.graphql.reader.ReaderSettings;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.GraphQlDocument;
import dev.typeferry.model.GraphQlDocument.Part;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import graphql.language.AstPrinter;
import graphql.language.ListType;
import graphql.language.Node;
import graphql.language.OperationDefinition;
import graphql.language.TypeName;
import graphql.language.Value;
import graphql.language.VariableDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads queries and fragments against a schema, into the types of their replies and variables. */
public final class DocumentReader {
    /** A member with its type and its null is about this many nodes. */
    private static final int NODES_PER_MEMBER = 2;

    private final Schema schema;
    private final GraphQlReader schemaTypes;
    private final DocumentParser parser;
    private final Job job;

    /** The name that each type should get, where it has another for now. */
    private final Map<String, String> names = new HashMap<>();

    private DocumentReader(Schema schema, GraphQlReader schemaTypes, DocumentParser parser, Job job) {
        this.schema = schema;
        this.schemaTypes = schemaTypes;
        this.parser = parser;
        this.job = job;
    }

    public static Graph read(Input input, String schemaPath, ReaderSettings settings, Options options, Job job) {
        DocumentParser parser = new DocumentParser(job);
        DocumentFiles files = new DocumentFiles(input, schemaPath, parser, options, job);
        Schema schema = files.schema;
        List<String> declared = List.copyOf(schema.types().keySet());
        IntrospectionTypes.addTo(schema);
        Executables documents = new Executables(files, settings.dedupesSuffix(), parser, job);
        new DocumentRules(schema, documents, parser, job).check();

        DocumentReader reader =
                new DocumentReader(schema, new GraphQlReader(schema, settings, options, job), parser, job);
        List<Definition> own = reader.definitions(documents, new ReplyShapes(schema, documents, settings, parser, job));
        if (files.schemaIsInput) {
            own.addAll(0, reader.schemaTypes.argumentTypes(reader.names));
        }
        Graph graph = Graph.of(Lists.concat(reader.fromSchema(own, files.schemaIsInput ? declared : List.of()), own));
        if (options.get(CommonOptions.OPERATIONS)) {
            graph = graph.withApi(
                    Api.NONE.withDocuments(documents(documents, new SyntaxTrees(settings.requiresTypename(), job))));
        }
        return Naming.asAsked(graph, name -> reader.names.getOrDefault(name, name), job)
                .graph();
    }

    private List<Definition> definitions(Executables documents, ReplyShapes replies) {
        List<Definition> definitions = new ArrayList<>();
        for (Executable each : documents.all()) {
            if (each.node() instanceof OperationDefinition operation) {
                names.put(variablesLabel(each), each.typeName() + "Variables");
                definitions.add(schemaTypes.input(
                        variablesLabel(each),
                        operation.getVariableDefinitions().stream()
                                .map(this::variable)
                                .toList(),
                        each.span()));
            }
            Type type = type(replies.of(each), Meta.at(each.span()));
            names.put(each.label(), each.typeName());
            definitions.add(new Definition(
                    each.label(), type, type instanceof ObjectType ? Role.OBJECT : Role.NONE, List.of(), each.span()));
        }
        return definitions;
    }

    private static String variablesLabel(Executable operation) {
        return "variables of " + operation.label();
    }

    private Field variable(VariableDefinition variable) {
        Value<?> given = variable.getDefaultValue();
        return Field.of(variable.getName(), typeRef(variable.getType()), parser.span(variable))
                .withDefault(
                        given == null
                                ? null
                                : SdlParser.tryLiteral(AstPrinter.printAstCompact(given), job)
                                        .orElseThrow());
    }

    private TypeRef typeRef(Node<?> type) {
        if (type instanceof TypeName named) {
            return TypeRef.named(named.getName(), parser.span(named));
        }
        TypeRef inner = typeRef(type.getChildren().get(0));
        return type instanceof ListType ? inner.inList() : inner.withNonNull(true);
    }

    private Type type(Reply reply, Meta meta) {
        if (reply.fragment() != null) {
            return new Reference(reply.fragment().label(), meta);
        }
        List<Type> shapes = new ArrayList<>();
        for (Shape shape : reply.shapes()) {
            Meta place = Meta.at(meta.span());
            shapes.add(
                    shape.fragment() != null
                            ? new Reference(shape.fragment().label(), place)
                            : ObjectType.closed(
                                    shape.members().stream()
                                            .map(member -> property(member, shape))
                                            .toList(),
                                    place));
        }
        return Union.of(shapes, meta);
    }

    private Property property(Member member, Shape shape) {
        job.expand(NODES_PER_MEMBER, member.span(), "Putting fragments in place");
        Field field = member.field();
        Reply reply = member.reply();
        Type type = field == null
                ? typename(shape.typeNames(), Meta.at(member.span()))
                : schemaTypes.type(
                        placed(member.type(), member.span()),
                        schemaTypes.documentation(field, member.span()),
                        (name, meta) -> reply == null ? schemaTypes.named(name, meta) : type(reply, meta));
        return new Property(member.key(), type, member.required(), member.span());
    }

    /** What is said about a selected field belongs in the query, and not in the schema. */
    private static TypeRef placed(TypeRef type, Span span) {
        TypeRef element = type.element();
        return new TypeRef(type.name(), element == null ? null : placed(element, span), type.nonNull(), span);
    }

    private Type typename(List<String> typeNames, Meta meta) {
        job.expand(typeNames.size() - 1L, meta.span(), "The values of __typename");
        return schema.is(typeNames.get(0), Kind.OBJECT)
                ? EnumType.of(
                        typeNames.stream()
                                .map(name -> new EnumType.Member(JsonString.of(name), null, meta))
                                .toList(),
                        meta)
                : new StringType(List.of(), meta);
    }

    /** The schema's types that these definitions need, and those with some names, in the schema's order. */
    private List<Definition> fromSchema(List<Definition> users, List<String> wanted) {
        Deque<String> waiting = new ArrayDeque<>(wanted);
        users.forEach(user -> waiting.addAll(Types.referencedNames(user.type())));
        Map<String, Definition> found = new HashMap<>();
        while (!waiting.isEmpty()) {
            Declaration type = schema.types().get(waiting.remove());
            if (type != null && !found.containsKey(type.name())) {
                Definition definition = schemaTypes.definition(type);
                found.put(type.name(), definition);
                waiting.addAll(Types.referencedNames(definition.type()));
                if (type.kind() != Kind.SCALAR) {
                    names.put(type.name(), CodegenNames.ofType(type.name()));
                }
            }
        }
        return Lists.concat(
                schema.types().keySet().stream()
                        .filter(found::containsKey)
                        .map(found::get)
                        .toList(),
                schemaTypes.finish());
    }

    private static List<GraphQlDocument> documents(Executables documents, SyntaxTrees trees) {
        Map<Executable, Part> parts = new HashMap<>();
        documents
                .all()
                .forEach(
                        each -> parts.put(each, new Part(each.isFragment() ? each.name() : "", trees.of(each.node()))));
        List<GraphQlDocument> all = new ArrayList<>();
        for (Executable each : documents.all()) {
            Meta meta = Meta.at(each.span());
            all.add(new GraphQlDocument(
                    each.documentName(),
                    new Reference(each.label(), meta),
                    each.isFragment() ? new AnyType(meta) : new Reference(variablesLabel(each), meta),
                    documents.withFragments(each).stream().map(parts::get).toList(),
                    each.span()));
        }
        return all;
    }
}
