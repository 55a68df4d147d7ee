package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.analysis.Joins;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape.OrNull;
import dev.typeferry.format.graphql.writer.shape.SdlShape.Plain;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which of GraphQL's shapes a type has. GraphQL has no aliases, so a named list or scalar has its body's. */
public final class SdlShapes {

    private final Graph graph;
    private final Graph source;
    private final boolean readFromGraphQl;
    private final ScalarNames scalars;
    private final Job job;
    private final Unenforced unenforced;
    private final UnionShapes unions;
    private final IntersectionShapes intersections;
    private final Map<String, OrNull> ofDefinitions = new HashMap<>();
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, List<Definition>> implementers = new HashMap<>();

    /** {@code source} is the graph before subtypes were merged with their bases, which tells what comes from where. */
    public SdlShapes(Graph graph, Graph source, ScalarNames scalars, Job job) {
        this.graph = graph;
        this.source = source;
        this.readFromGraphQl =
                graph.definitions().stream().anyMatch(definition -> definition.role() != Definition.Role.NONE);
        this.scalars = scalars;
        this.job = job;
        this.unenforced = new Unenforced("GraphQL", job);
        this.unions = new UnionShapes(this, job);
        this.intersections = new IntersectionShapes(this, graph, job);
        for (Definition definition : graph.definitions()) {
            definition
                    .bases()
                    .forEach(base -> implementers
                            .computeIfAbsent(base, name -> new ArrayList<>())
                            .add(definition));
        }
    }

    /** The shape of a type; {@code subject} names it where something about it is reported. */
    public OrNull of(Type type, String subject) {
        job.tick();
        unenforced.report(type, () -> subject);

        OrNull shape = type.accept(new Classifier(subject));
        SdlShape given = given(type, subject);
        return given == null ? shape : new OrNull(given, shape.nullable() && shape.shape() != Plain.ANY);
    }

    /** The type that an annotation asks for, whatever the values are. */
    private @Nullable SdlShape given(Type type, String subject) {
        Annotations notes = type.annotations();
        JsonValue spelled = notes.extensions().get("$gqlType");
        if (spelled != null) {
            Optional<TypeRef> parsed =
                    spelled instanceof JsonString text ? SdlParser.tryType(text.value(), job) : Optional.empty();
            if (parsed.isPresent() && LegalNames.isLegal(parsed.get().name())) {
                return new SdlShape.Given(parsed.get());
            }
            job.report(
                    Code.MALFORMED_KEYWORD,
                    spelled.span().or(type.span()),
                    "The $gqlType of " + subject + " is not a GraphQL type such as [ID!], so it is skipped.");
        }
        return "ID".equals(notes.graphQlScalar()) || isGenerated(notes) ? SdlShape.Scalar.builtIn("ID") : null;
    }

    /** Whether the server makes the value, which is how some schemas mark an identifier. */
    public static boolean isGenerated(Annotations notes) {
        return notes.extensions().isTrue("generated");
    }

    /** The shape of a definition's body. Those that it depends on come first, so no chain is followed by recursion. */
    public OrNull of(Definition definition) {
        Deque<Definition> waiting = new ArrayDeque<>();
        for (Definition next = definition; next != null; next = waiting.peek()) {
            int before = waiting.size();
            if (!ofDefinitions.containsKey(next.name())) {
                pushUnclassified(
                        Objects.requireNonNullElse(source.find(next.name()), next)
                                .type(),
                        waiting);
            }
            if (waiting.size() == before) {
                classify(next);
                waiting.poll();
            }
        }
        return classify(definition);
    }

    /** Whether a definition gets a declaration, rather than being written wherever it is used. */
    public boolean isDeclared(Definition definition) {
        SdlShape shape = of(definition).shape();
        return shape instanceof SdlShape.Struct
                || shape instanceof SdlShape.Enumeration
                || shape instanceof SdlShape.Choice
                || shape == Plain.ANY
                || definition.role() == Definition.Role.SCALAR;
    }

    /** Whether a definition is an interface: by a GraphQL source's word, or as a polymorphic base with subtypes. */
    public boolean isInterface(Definition definition) {
        boolean polymorphic = definition.hierarchy() != null && implementers.containsKey(definition.name());
        return (polymorphic || definition.role() == Definition.Role.INTERFACE)
                && of(definition).shape() instanceof SdlShape.Struct;
    }

    public List<Definition> implementers(Definition base) {
        return implementers.getOrDefault(base.name(), List.of());
    }

    /** Whether a type refers to an alias of any value. GraphQL's own custom scalars do not count: they exclude null. */
    public boolean namesAnyValue(Type type) {
        return !readFromGraphQl && type instanceof Reference && graph.resolve(type) instanceof AnyType;
    }

    /** A number that is higher for a definition than for those that it is merged from. */
    public int rank(Definition definition) {
        return ranks.getOrDefault(definition.name(), Integer.MAX_VALUE);
    }

    /** For a named shape, the shape of that definition's body; any other shape stays. */
    public SdlShape resolve(SdlShape shape) {
        return shape instanceof SdlShape.Named named ? of(named.definition()).shape() : shape;
    }

    /** The shape of a member of a union. */
    public OrNull ofAlternative(Type member, String subject) {
        return member instanceof Intersection intersection
                ? intersections.of(intersection, subject, true)
                : of(member, subject);
    }

    public void notEnforced(String what, Span span, String subject) {
        unenforced.report(what, span, () -> subject);
    }

    private void pushUnclassified(Type type, Deque<Definition> waiting) {
        if (type instanceof Reference reference && !ofDefinitions.containsKey(reference.name())) {
            waiting.push(graph.get(reference.name()));
        } else if (type instanceof Union || type instanceof Intersection) {
            type.forEachChild(member -> pushUnclassified(member, waiting));
        }
    }

    private OrNull classify(Definition definition) {
        OrNull known = ofDefinitions.get(definition.name());
        if (known == null) {
            known = ofBody(definition);
            ofDefinitions.put(definition.name(), known);
            ranks.put(definition.name(), ranks.size());
        }
        return known;
    }

    private OrNull ofBody(Definition definition) {
        OrNull body = of(definition.type(), definition.name());
        SdlShape shape = body.shape();
        if (shape instanceof SdlShape.Items items && items.alias() == null) {
            shape = new SdlShape.Items(items.element(), definition);
        } else if (definition.role() == Definition.Role.UNION
                && shape instanceof SdlShape.Named
                && unions.isObject(shape)) {
            // The graph has no union of one member, but GraphQL has.
            shape = new SdlShape.Choice(List.of(new SdlShape.Alternative(shape, 0)), Annotations.NONE);
        }
        return new OrNull(shape, body.nullable());
    }

    private final class Classifier implements Type.StructuralVisitor<OrNull> {
        private final String subject;

        Classifier(String subject) {
            this.subject = subject;
        }

        @Override
        public OrNull any(AnyType type) {
            return new OrNull(Plain.ANY, true);
        }

        @Override
        public OrNull never(NeverType type) {
            return OrNull.nonNull(Plain.NOTHING);
        }

        @Override
        public OrNull nullType(NullType type) {
            return new OrNull(Plain.NULL, true);
        }

        @Override
        public OrNull bool(BooleanType type) {
            return OrNull.nonNull(scalars.bool());
        }

        @Override
        public OrNull string(StringType type) {
            return OrNull.nonNull(scalars.of(type));
        }

        @Override
        public OrNull number(NumberType type) {
            SdlShape.Scalar scalar = scalars.of(type);
            return OrNull.nonNull(
                    readFromGraphQl || !scalars.mayOverflow(type)
                            ? scalar
                            : new SdlShape.Scalar(
                                    scalar.name(),
                                    scalar.builtIn(),
                                    List.of(new SdlShape.Overflow(subject, type.span()))));
        }

        @Override
        public OrNull enumeration(EnumType type) {
            List<EnumType.Member> members =
                    Lists.filter(type.members(), member -> member.value().kind() != JsonKind.NULL);
            return new OrNull(
                    ofValues(members, type), members.size() < type.members().size());
        }

        private SdlShape ofValues(List<EnumType.Member> members, EnumType type) {
            if (members.isEmpty()) {
                return Plain.NULL;
            }
            if (members.stream().allMatch(member -> member.name() != null || member.value() instanceof JsonString)) {
                return new SdlShape.Enumeration(members, type.annotations());
            }
            List<JsonValue> values =
                    members.stream().map(EnumType.Member::value).toList();
            SdlShape.Scalar scalar = scalars.holding(values);
            if (scalar == null) {
                return new SdlShape.Unsupported("an enum whose values are not all strings");
            }
            if (values.size() == 1 || values.get(0).kind() != JsonKind.BOOLEAN) {
                notEnforced(values.size() == 1 ? "const" : "enum", type.span(), subject);
            }
            return scalar;
        }

        @Override
        public OrNull array(ArrayType type) {
            if (!type.prefix().isEmpty()) {
                job.report(
                        Code.TYPE_WIDENED,
                        type.span(),
                        "GraphQL has no tuples, so " + subject + " is a list of any length.");
            }
            return OrNull.nonNull(new SdlShape.Items(Joins.itemOf(type), null));
        }

        @Override
        public OrNull object(ObjectType type) {
            boolean hasFields =
                    type.properties().stream().anyMatch(property -> !(property.type() instanceof NeverType));
            if (hasFields || (type.isClosed() && type.patterns().isEmpty())) {
                return OrNull.nonNull(new SdlShape.Struct(type));
            }
            return OrNull.nonNull(
                    new SdlShape.Unsupported(type.isOpen() ? "an object without known members" : "a map"));
        }

        @Override
        public OrNull reference(Reference type) {
            Definition target = graph.get(type.name());
            OrNull body = of(target);
            if (!isDeclared(target)) {
                return body;
            }
            // A custom scalar is read as any value, and yet its fields may be declared non-null.
            return new OrNull(new SdlShape.Named(target), body.nullable() && body.shape() != Plain.ANY);
        }

        @Override
        public OrNull union(Union type) {
            return unions.of(type, subject);
        }

        @Override
        public OrNull intersection(Intersection type) {
            return intersections.of(type, subject, false);
        }
    }
}
