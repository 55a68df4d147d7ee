package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.Coercion;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.ScalarNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShape.Plain;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonString;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns each use of a type into a GraphQL type, and asks for the declarations that this needs. */
final class SdlLowering {

    private static final Code INTEGER_NARROWED = Code.loss("integer-narrowed", Severity.INFO);

    /** Other tools parse lists by recursion, and no query could use more levels than this. */
    private static final int DEEPEST_LIST = 100;

    /** The types that get an input beside them. An interface or a root describes no data to send. */
    private static final Set<Role> DATA_ROLES = Set.of(Role.NONE, Role.OBJECT, Role.UNION);

    private record Key(Object type, @Nullable TypeSide side) {}

    private final Graph graph;
    private final Set<String> reserved;
    private final SdlSettings settings;
    private final Job job;
    private final ScalarNames scalars;
    private final SdlShapes shapes;
    private final SdlTypeNames names;
    private final Bodies bodies;
    private final UnsupportedTypes unsupported;
    private final DeclarationQueue declarations;
    private final Map<Key, String> declared = new HashMap<>();
    private final Map<String, String> ownNames = new HashMap<>();
    private final Map<String, String> scalarNames = new HashMap<>();
    private final Map<String, Definition> sources = new HashMap<>();
    private final Set<SdlShape.Overflow> overflowsReported = new HashSet<>();

    /** The reserved names are those of root types that are added to the graph's. */
    SdlLowering(Graph graph, Graph source, Set<String> reserved, Coercion coercion, SdlSettings settings, Job job) {
        this.graph = graph;
        this.reserved = reserved;
        this.settings = settings;
        this.job = job;
        this.unsupported = new UnsupportedTypes(settings.onUnsupported(), job);
        this.scalars = new ScalarNames(settings.scalars());
        this.shapes = new SdlShapes(graph, source, scalars, job);
        this.declarations = new DeclarationQueue(shapes);
        this.names = new SdlTypeNames(graph, reserved, settings);
        this.bodies = new Bodies(this, graph, shapes, names, coercion, job);
    }

    SdlShapes shapes() {
        return shapes;
    }

    UnsupportedTypes unsupported() {
        return unsupported;
    }

    ScalarNames scalars() {
        return scalars;
    }

    /** Everything that was asked for so far. */
    List<Declaration> declarations() {
        return declarations.inOrder(graph);
    }

    /** The definition that a type of the output stands for, unless it was written in place. */
    @Nullable
    Definition sourceOf(String typeName) {
        return sources.get(typeName);
    }

    /** The side on which a definition keeps its name: {@code Pet} is the output type, and {@code PetInput} the other. */
    TypeSide ownSide(Definition definition) {
        return settings.inputsOnly() || definition.role() == Role.INPUT ? TypeSide.INPUT : TypeSide.OUTPUT;
    }

    SdlPlace placeOf(Definition definition, TypeSide side) {
        return new SdlPlace(definition, side, names.stem(definition), definition.name(), 0);
    }

    /** Asks for each definition that has a declaration, on each side that {@code gqlDirection} wants. */
    void declareAll() {

        for (Definition definition : graph.definitions()) {
            if (shapes.isDeclared(definition)) {
                declare(definition, ownSide(definition));
                if (settings.inputsToo() && DATA_ROLES.contains(definition.role())) {
                    declare(definition, TypeSide.INPUT);
                }
            }
        }
    }

    /** A definition where it is used; null if it is left out. */
    @Nullable
    TypeRef use(Definition definition, TypeSide side) {
        return use(new Reference(definition.name(), Meta.at(definition.span())), placeOf(definition, side));
    }

    /** A type where it is used, which is non-null unless null is one of its values; null if it is left out. */
    @Nullable
    TypeRef use(Type type, SdlPlace place) {
        return use(type, place, new HashSet<>());
    }

    private @Nullable TypeRef use(Type type, SdlPlace place, Set<Object> listsAround) {
        SdlShape.OrNull shaped = shapes.of(type, place.subject());
        SdlShape shape = shaped.shape();
        if (shape instanceof SdlShape.Given given) {
            TypeRef named = TypeRef.named(byName(given.type().name(), place.side()), type.span());
            return given.type().around(named).withNonNull(!shaped.nullable());
        }
        if (shape instanceof SdlShape.Items items) {
            if (listsAround.size() < DEEPEST_LIST && listsAround.add(TypeKey.of(items.element()))) {
                TypeRef element = use(items.element(), placeOfItems(items, place), listsAround);
                return element == null ? null : element.inList().withNonNull(!shaped.nullable());
            }
            shape = new SdlShape.Unsupported("lists that nest endlessly, or more than " + DEEPEST_LIST + " deep");
        }
        String name = nameOf(shape, place, type.span());
        return name == null ? null : TypeRef.named(name, type.span()).withNonNull(!shaped.nullable());
    }

    private SdlPlace placeOfItems(SdlShape.Items items, SdlPlace list) {
        Definition alias = items.alias();
        return alias == null
                ? list.withStem(names.ofItem(list.stem()))
                : placeOf(alias, list.side()).withStem(names.ofItem(alias));
    }

    /** The name of the type for a shape that is no list; null if it is left out. */
    private @Nullable String nameOf(SdlShape shape, SdlPlace place, Span span) {
        if (shape instanceof SdlShape.Scalar scalar) {
            scalar.overflows().stream().filter(overflowsReported::add).forEach(this::report);
            return scalar(scalar.name());
        } else if (shape instanceof SdlShape.Enumeration values && isIllegalConstant(values)) {
            shapes.notEnforced("const", span, place.subject());
            return "String";
        } else if (shape == Plain.NULL && settings.nullTypename() != null) {
            return scalar(settings.nullTypename());
        } else if (shape instanceof Plain || shape instanceof SdlShape.Unsupported) {
            return unsupported.becomesScalar(shape, scalars.json(), place.subject(), span)
                    ? scalar(scalars.json())
                    : null;
        }
        return declare(shape, place, span);
    }

    private void report(SdlShape.Overflow overflow) {
        job.report(
                INTEGER_NARROWED,
                overflow.span(),
                "GraphQL's Int holds only 32 bits, and " + overflow.subject() + " has no such bounds.",
                "Give it the format int32, or int64 for a wider scalar.");
    }

    /** An enum whose one value had to be renamed would say less than a plain string does. */
    private static boolean isIllegalConstant(SdlShape.Enumeration values) {
        EnumType.Member first = values.members().get(0);
        return values.members().size() == 1
                && first.name() == null
                && first.value() instanceof JsonString text
                && !LegalNames.isLegalValue(text.value());
    }

    /** The name of the declaration for a named shape, an enum, an object or a choice. */
    String declare(SdlShape shape, SdlPlace place, Span span) {
        if (shape instanceof SdlShape.Named named) {
            return declare(named.definition(), place.side());
        }
        Key key = new Key(shape.key(), hasSides(shape) ? place.side() : null);
        String known = declared.get(key);
        if (known != null) {
            return known;
        }
        job.checkDepth(place.depth(), span);
        Annotations notes = Bodies.annotationsOf(shape);
        String given = notes.extensions().string("name");
        SdlPlace own =
                given == null || given.isBlank() ? place : place.withStem(LegalNames.type(Words.capitalize(given)));
        boolean counterpart = hasSides(shape) && place.side() != ownSide(place.owner());
        String name = names.claim(shape, own.stem(), counterpart ? place.side().suffix() : "");
        declared.put(key, name);
        declarations.addLater(place.owner(), () -> bodies.inPlace(shape, name, own, span));
        return name;
    }

    /** The name of a definition's declaration on one side. */
    String declare(Definition definition, TypeSide side) {
        boolean sided = definition.role() != Role.SCALAR
                && hasSides(shapes.of(definition).shape());
        TypeSide used = sided ? side : ownSide(definition);
        Key key = new Key(definition.name(), used);
        String known = declared.get(key);
        if (known != null) {
            return known;
        }
        String name =
                used == ownSide(definition) ? ownName(definition) : names.claim(ownName(definition) + used.suffix());
        declared.put(key, name);
        sources.put(name, definition);
        declarations.addLater(definition, () -> bodies.ofDefinition(name, placeOf(definition, used)));
        return name;
    }

    /** Declares a scalar under the name of a definition that is not written anywhere else. */
    void declareAsScalar(Definition definition, @Nullable String note) {
        String name = ownName(definition);
        declared.put(new Key(definition.name(), ownSide(definition)), name);
        sources.put(name, definition);
        String description = Descriptions.join(
                Descriptions.withDeprecation(name, definition.type().annotations()), note);
        declarations.addLater(definition, () -> Declaration.of(Kind.SCALAR, name, description, definition.span()));
    }

    private static boolean hasSides(SdlShape shape) {
        return shape instanceof SdlShape.Struct || shape instanceof SdlShape.Choice;
    }

    String ownName(Definition definition) {
        return ownNames.computeIfAbsent(definition.name(), name -> {
            if (names.isIndexed() && name.equals(graph.root()) && shapes.isDeclared(definition)) {
                String indexed = names.ofShape(shapes.of(definition).shape(), names.stem(definition));
                if (!indexed.equals(name)) {
                    return names.claim(indexed);
                }
            }
            if (!reserved.contains(name) && !hasReservedRootName(definition)) {
                return name;
            }
            String changed = names.claim(name + "Type");
            job.report(
                    Code.NAME_CHANGED,
                    definition.span(),
                    name + " is the name of a root type in GraphQL, so this type is written as " + changed + ".");
            return changed;
        });
    }

    /** A type named Query, Mutation or Subscription is taken for that root, which has to be an output object. */
    private boolean hasReservedRootName(Definition definition) {
        return Operation.isDefaultTypeName(definition.name())
                && !(shapes.of(definition).shape() instanceof SdlShape.Struct
                        && ownSide(definition) == TypeSide.OUTPUT
                        && !shapes.isInterface(definition)
                        && definition.role() != Role.SCALAR);
    }

    /** A type that is asked for by its name: the definition that is declared under it, or else a scalar. */
    private String byName(String name, TypeSide side) {
        Definition definition = graph.find(name);
        return definition != null && shapes.isDeclared(definition) ? declare(definition, side) : scalar(name);
    }

    /** Declares a scalar once, and returns its name. If a type of another kind has that name, it is {@code JSONScalar}. */
    String scalar(String wanted) {
        if (BuiltIns.SCALARS.contains(wanted)) {
            return wanted;
        }
        String name = scalarNames.get(wanted);
        if (name == null) {
            name = declareScalar(wanted, graph.find(wanted));
            scalarNames.put(wanted, name);
        }
        return name;
    }

    private String declareScalar(String wanted, @Nullable Definition namesake) {
        if (namesake != null) {
            SdlShape shape = shapes.of(namesake).shape();
            if (namesake.role() == Role.SCALAR
                    || shape == Plain.ANY
                    || (shape instanceof SdlShape.Given given
                            && given.type().name().equals(wanted))
                    || (shape instanceof SdlShape.Scalar scalar && scalar.name().equals(wanted))) {
                return declare(namesake, ownSide(namesake));
            }
        }
        String name = names.claim(wanted, "Scalar");
        String description = wanted.equals(scalars.json()) ? ScalarNames.JSON_DESCRIPTION : null;
        declarations.addScalar(Declaration.of(Kind.SCALAR, name, description, Span.NONE));
        return name;
    }

    /** The arguments of a directive that the graph declares. */
    List<Field> arguments(DirectiveDefinition directive) {
        Definition owner = new Definition(
                LegalNames.type(directive.name()),
                new AnyType(directive.meta()),
                Role.INPUT,
                List.of(),
                directive.meta().span());
        return bodies.arguments(directive.arguments(), placeOf(owner, TypeSide.INPUT));
    }
}
