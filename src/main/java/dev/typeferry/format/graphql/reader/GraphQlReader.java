package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.EnumValue;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** Reads SDL or an introspection result into a graph of the JSON values that its types describe. */
public final class GraphQlReader {
    private static final Code SCALAR_NOT_FOUND = Code.note("scalar-not-found", Severity.WARNING);
    private static final Code SCALAR_TYPE_UNKNOWN = Code.note("scalar-type-unknown", Severity.WARNING);
    public static final String TYPENAME = "__typename";
    private static final Annotations ID =
            Annotations.builder().graphQlScalar("ID").build();

    private final Schema schema;
    private final Job job;
    private final AnnotationReader annotations;
    private final UndeclaredTypes undeclared;
    private final ReaderSettings settings;

    public GraphQlReader(Schema schema, ReaderSettings settings, Options options, Job job) {
        this.schema = schema;
        this.job = job;
        this.annotations = new AnnotationReader(job);
        this.undeclared = new UndeclaredTypes(schema.types().keySet(), settings.scalarTypes(), options, job);
        this.settings = settings;
    }

    public static Graph read(Input input, ReaderSettings settings, Options options, Job job) {
        return new GraphQlReader(SchemaFiles.parse(input, options, job), settings, options, job).graph();
    }

    private Graph graph() {
        List<Definition> declared =
                schema.types().values().stream().map(this::definition).toList();
        List<DirectiveDefinition> directives =
                schema.directives().values().stream().map(this::directive).toList();
        Map<String, String> names = new HashMap<>();
        List<Definition> arguments = argumentTypes(names);
        Graph graph = new Graph(Lists.concat(Lists.concat(declared, arguments), finish()), null, directives)
                .withSchemaDirectives(schema.ownDirectives().stream()
                        .map(AnnotationReader::directive)
                        .toList());
        return Naming.asAsked(graph, name -> names.getOrDefault(name, name), job)
                .graph();
    }

    public Definition definition(Declaration type) {
        return new Definition(type.name(), body(type), role(type), interfaces(type), type.span());
    }

    /**
     * A type for each field's arguments, if the settings ask for that. It has a name that no other type can have, and
     * the one that it should get is put into {@code names}.
     */
    public List<Definition> argumentTypes(Map<String, String> names) {
        List<Definition> definitions = new ArrayList<>();
        for (Declaration type : settings.addsArgumentTypes() ? schema.types().values() : List.<Declaration>of()) {
            for (Field field :
                    Lists.filter(type.fields(), each -> !each.arguments().isEmpty())) {
                String name = "arguments of " + type.name() + "." + field.name();
                names.put(name, CodegenNames.ofType(type.name() + CodegenNames.ofType(field.name()) + "Args"));
                definitions.add(input(name, field.arguments(), field.span()));
            }
        }
        return definitions;
    }

    /** An object of arguments or variables. */
    public Definition input(String name, List<Field> members, Span span) {
        return new Definition(name, ObjectType.closed(properties(members), Meta.at(span)), Role.INPUT, List.of(), span);
    }

    /** Ends the reading, and gives the definitions for the names that were used but never declared. */
    public List<Definition> finish() {
        checkScalarNames();
        return List.copyOf(undeclared.definitions());
    }

    private void checkScalarNames() {
        Set<String> scalars = new TreeSet<>(BuiltIns.SCALARS);
        if (!settings.scalarTypes().isEmpty()) {
            scalars.addAll(schema.undeclared());
            schema.types().keySet().stream()
                    .filter(name -> schema.is(name, Kind.SCALAR))
                    .forEach(scalars::add);
            undeclared.definitions().forEach(type -> scalars.add(type.name()));
        }
        settings.scalarTypes().forEach((name, word) -> {
            if (!ScalarTypes.KNOWN.contains(word.toLowerCase(Locale.ROOT))) {
                job.report(
                        SCALAR_TYPE_UNKNOWN,
                        Span.NONE,
                        "gqlScalarTypes gives " + name + " the type '" + word
                                + "', which is neither a JSON type nor a known format. It is read as a string of that format.",
                        Spelling.didYouMean(word, ScalarTypes.KNOWN)
                                .orElse("The JSON types are string, integer, number, boolean, object, array and any."));
            }
            if (!scalars.contains(name)) {
                job.report(
                        SCALAR_NOT_FOUND,
                        Span.NONE,
                        "gqlScalarTypes names " + name + ", which is no scalar of this schema.",
                        Spelling.didYouMean(name, scalars).orElse(null));
            }
        });
    }

    private Role role(Declaration type) {
        return switch (type.kind()) {
            case SCALAR -> Role.SCALAR;
            case INTERFACE -> Role.INTERFACE;
            case UNION -> Role.UNION;
            case ENUM -> Role.ENUM;
            case INPUT_OBJECT -> Role.INPUT;
            case OBJECT -> objectRole(type.name());
        };
    }

    private Role objectRole(String name) {
        for (Map.Entry<Operation, TypeRef> root : schema.roots().entrySet()) {
            if (root.getValue().name().equals(name)) {
                return root.getKey().role();
            }
        }
        return Role.OBJECT;
    }

    private List<String> interfaces(Declaration type) {
        List<String> names = new ArrayList<>();
        for (TypeRef base : type.interfaces()) {
            if (schema.is(base.name(), Kind.INTERFACE)) {
                names.add(base.name());
            } else {
                job.report(
                        Conventions.INTERFACE_DROPPED,
                        base.span(),
                        type.name() + " implements " + base.name() + ", which is not declared as an interface.");
            }
        }
        return names;
    }

    private Type body(Declaration type) {
        Meta meta = annotations.meta(type.description(), null, type.directives(), type.span());
        return switch (type.kind()) {
            case SCALAR -> scalar(type.name(), meta);
            case ENUM -> EnumType.of(type.values().stream().map(this::member).toList(), meta);
            case UNION ->
                Union.of(
                        type.related().stream()
                                .map(member -> nonNull(member, Meta.at(member.span())))
                                .toList(),
                        meta);
            case INPUT_OBJECT ->
                type.isOneOf() ? oneOf(type, meta) : ObjectType.closed(properties(type.fields()), meta);
            case OBJECT, INTERFACE -> outputObject(type, meta);
        };
    }

    /** Without a chosen type, a custom scalar is any value but null. Each nullable use adds that. */
    private Type scalar(String name, Meta meta) {
        String chosen = settings.scalarTypes().get(name);
        return chosen != null
                ? ScalarTypes.named(chosen, meta)
                : new Rule.Not(new NullType(Meta.at(meta.span())), meta);
    }

    private EnumType.Member member(EnumValue value) {
        return new EnumType.Member(
                JsonString.of(value.name()),
                settings.pascalEnumKeys() ? CodegenNames.ofEnumValue(value.name()) : null,
                annotations.meta(value.description(), null, value.directives(), value.span()));
    }

    /** An interface is open, because its values have the other fields of the types that implement it. */
    private Type outputObject(Declaration type, Meta meta) {
        if (settings.describesArguments()) {
            return ObjectType.of(type.fields().stream().map(this::call).toList(), null, meta);
        }
        List<Property> properties = properties(type.fields());
        return type.kind() == Kind.INTERFACE
                ? ObjectType.of(properties, null, meta)
                : ObjectType.closed(withTypename(type, properties), meta);
    }

    private List<Property> withTypename(Declaration type, List<Property> fields) {
        if (!settings.addsTypename() || Lists.any(fields, field -> field.name().equals(TYPENAME))) {
            return fields;
        }
        Meta meta = Meta.at(type.span());
        Type name = EnumType.of(List.of(new EnumType.Member(JsonString.of(type.name()), null, meta)), meta);
        return Lists.concat(List.of(new Property(TYPENAME, name, settings.requiresTypename(), type.span())), fields);
    }

    /** Each choice forbids the other fields by name, since TypeScript lets a union's members borrow from each other. */
    private Type oneOf(Declaration type, Meta meta) {
        List<Type> choices = new ArrayList<>();
        for (Field chosen : type.fields()) {
            job.expand(type.fields().size(), type.span(), "The choices of " + type.name());
            List<Property> properties = new ArrayList<>();
            properties.add(new Property(chosen.name(), nonNull(chosen.type(), meta(chosen)), true, chosen.span()));
            for (Field other : type.fields()) {
                if (!other.name().equals(chosen.name())) {
                    properties.add(
                            new Property(other.name(), new NeverType(Meta.at(other.span())), false, other.span()));
                }
            }
            choices.add(ObjectType.closed(properties, Meta.at(chosen.span())));
        }
        return Union.of(choices, meta);
    }

    /** A field as {@code {arguments, return}}, which describes the API rather than its responses. */
    private Property call(Field field) {
        Span span = field.span();
        List<Property> parts = List.of(
                new Property("return", type(field.type(), Meta.at(span)), false, span),
                new Property(
                        "arguments", ObjectType.of(properties(field.arguments()), null, Meta.at(span)), false, span));
        return new Property(field.name(), ObjectType.of(parts, null, meta(field)), false, span);
    }

    private List<Property> properties(List<Field> fields) {
        if (fields.isEmpty()) {
            return List.of();
        }
        List<Property> properties = new ArrayList<>(fields.size());
        for (Field field : fields) {
            job.tick();
            Type type = type(field.type(), meta(field));
            properties.add(
                    new Property(field.name(), type, field.isRequired(), properties(field.arguments()), field.span()));
        }
        return properties;
    }

    private Meta meta(Field field) {
        Literal given = field.defaultValue();
        Literal defaultValue = given == null ? null : coerce(given, field.type());
        return annotations.meta(field.description(), defaultValue, field.directives(), field.span());
    }

    /** GraphQL takes a lone value for the list of it, and a whole number for an ID. No other format does. */
    private Literal coerce(Literal value, TypeRef type) {
        TypeRef element = type.element();
        if (element == null) {
            boolean isTextId = type.name().equals("ID") && !settings.idIsNumber();
            return isTextId
                            && value instanceof Literal.Scalar scalar
                            && scalar.value() instanceof JsonNumber number
                            && number.isInteger()
                    ? new Literal.Scalar(JsonString.of(number.text()))
                    : value;
        } else if (value instanceof Literal.Items list) {
            return new Literal.Items(Lists.map(list.items(), item -> coerce(item, element)));
        } else if (value.isNull()) {
            return value;
        }
        job.expand(1, type.span(), "Putting defaults into lists");
        return new Literal.Items(List.of(coerce(value, element)));
    }

    /** What a field's description and deprecation say of a place that selects it. */
    public Meta documentation(Field field, Span place) {
        List<DirectiveUse> deprecation =
                Lists.filter(field.directives(), use -> use.name().equals(DirectiveUse.DEPRECATED));
        return annotations.meta(field.description(), null, deprecation, place);
    }

    private Type type(TypeRef type, Meta meta) {
        return type(type, meta, this::named);
    }

    /** The lists and nulls of a type, around what {@code innermost} makes of its name. */
    public Type type(TypeRef type, Meta meta, BiFunction<TypeRef, Meta, Type> innermost) {
        Meta inner = type.nonNull() ? meta : Meta.at(type.span());
        TypeRef element = type.element();
        Type value = element == null
                ? innermost.apply(type, inner)
                : ArrayType.of(type(element, Meta.at(element.span()), innermost), inner);
        return type.nonNull() ? value : Union.of(List.of(value, new NullType(inner)), meta);
    }

    private Type nonNull(TypeRef type, Meta meta) {
        return type(type.withNonNull(true), meta);
    }

    /** A built-in scalar, or a reference. */
    public Type named(TypeRef type, Meta meta) {
        String chosen = settings.scalarTypes().get(type.name());
        if (chosen != null && BuiltIns.SCALARS.contains(type.name())) {
            return ScalarTypes.named(chosen, meta);
        }
        return switch (type.name()) {
            case "String" -> new StringType(List.of(), meta);
            case "Int" -> new NumberType(true, List.of(), meta);
            case "Float" -> new NumberType(false, List.of(), meta);
            case "Boolean" -> new BooleanType(meta);
            case "ID" -> id(new Meta(meta.span(), meta.annotations().over(ID)));
            default -> {
                undeclared.noteUse(type);
                yield new Reference(type.name(), meta);
            }
        };
    }

    private Type id(Meta meta) {
        if (settings.idIsString() && settings.idIsNumber()) {
            Meta inner = new Meta(meta.span(), ID);
            return Union.of(List.of(new StringType(List.of(), inner), new NumberType(false, List.of(), inner)), meta);
        }
        return settings.idIsString() ? new StringType(List.of(), meta) : new NumberType(false, List.of(), meta);
    }

    private DirectiveDefinition directive(DirectiveDeclaration directive) {
        return new DirectiveDefinition(
                directive.name(),
                properties(directive.arguments()),
                directive.locations(),
                directive.repeatable(),
                annotations.meta(directive.description(), null, List.of(), directive.span()));
    }
}
