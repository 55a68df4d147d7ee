package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.EnumValue;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.Coercion;
import dev.typeferry.format.graphql.writer.rules.Decorators;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the declaration for a shape: its fields, its values or its members. */
final class Bodies {
    private static final Code INPUT_UNION_WRAPPED = Code.loss("input-union-wrapped", Severity.WARNING);

    private final SdlLowering lowering;
    private final Graph graph;
    private final SdlShapes shapes;
    private final SdlTypeNames names;
    private final Coercion coercion;
    private final Job job;
    private final Decorators decorators;
    private final FieldLowering fields;

    Bodies(SdlLowering lowering, Graph graph, SdlShapes shapes, SdlTypeNames names, Coercion coercion, Job job) {
        this.lowering = lowering;
        this.graph = graph;
        this.shapes = shapes;
        this.names = names;
        this.coercion = coercion;
        this.job = job;
        this.decorators = new Decorators(job);
        this.fields = new FieldLowering(lowering, graph, names, coercion, job);
    }

    /** The annotations of an inline shape. */
    static Annotations annotationsOf(SdlShape shape) {
        if (shape instanceof SdlShape.Struct struct) {
            return struct.object().annotations();
        } else if (shape instanceof SdlShape.Enumeration values) {
            return values.annotations();
        }
        return shape instanceof SdlShape.Choice choice ? choice.annotations() : Annotations.NONE;
    }

    /** The declaration of an inline type. Its deprecation goes on the field that uses it, as do an enum's directives. */
    Declaration inPlace(SdlShape shape, String name, SdlPlace place, Span span) {
        String description = Descriptions.of(
                name,
                annotationsOf(shape).toBuilder().extensions(JsonObject.EMPTY).build());
        Declaration head = Declaration.of(kindOf(shape, place.side()), name, description, span);
        boolean decorated = shape instanceof SdlShape.Struct && place.side() == lowering.ownSide(place.owner());
        return fill(shape, decorated ? head.withDirectives(decorators.of(annotationsOf(shape), span)) : head, place);
    }

    Declaration ofDefinition(String name, SdlPlace place) {
        Definition definition = place.owner();
        SdlShape shape = shapes.of(definition).shape();
        Annotations notes = Alternatives.annotationsOf(definition.type());
        Kind kind = shapes.isInterface(definition) && place.side() == TypeSide.OUTPUT
                ? Kind.INTERFACE
                : definition.role() == Role.SCALAR ? Kind.SCALAR : kindOf(shape, place.side());
        Declaration head =
                Declaration.of(kind, name, Descriptions.withDeprecation(definition.name(), notes), definition.span());
        if (place.side() == lowering.ownSide(definition)) {
            head = head.withDirectives(decorators.of(notes, definition.span()));
        }
        if (kind == Kind.OBJECT || kind == Kind.INTERFACE) {
            head = head.withRelated(interfaces(definition));
        }
        if (kind == Kind.INTERFACE) {
            // A field of an interface type returns the types that implement it, so they are in reach too.
            shapes.implementers(definition).stream()
                    .filter(shapes::isDeclared)
                    .forEach(implementer -> lowering.declare(implementer, lowering.ownSide(implementer)));
        }
        return kind == Kind.SCALAR ? head : fill(shape, head, place);
    }

    List<Field> arguments(List<Property> arguments, SdlPlace place) {
        return fields.arguments(arguments, place);
    }

    private static Kind kindOf(SdlShape shape, TypeSide side) {
        if (shape instanceof SdlShape.Enumeration) {
            return Kind.ENUM;
        } else if (shape instanceof SdlShape.Struct) {
            return side == TypeSide.INPUT ? Kind.INPUT_OBJECT : Kind.OBJECT;
        } else if (shape instanceof SdlShape.Choice) {
            return side == TypeSide.INPUT ? Kind.INPUT_OBJECT : Kind.UNION;
        }
        return Kind.SCALAR;
    }

    private List<TypeRef> interfaces(Definition definition) {
        return definition.bases().stream()
                .distinct()
                .flatMap(base -> Stream.ofNullable(graph.find(base)))
                .filter(shapes::isInterface)
                .map(base -> TypeRef.named(lowering.declare(base, TypeSide.OUTPUT), definition.span()))
                .toList();
    }

    private Declaration fill(SdlShape shape, Declaration head, SdlPlace place) {
        if (shape instanceof SdlShape.Enumeration values) {
            return head.withValues(values(values.members(), head));
        } else if (shape instanceof SdlShape.Struct struct) {
            List<Field> lowered = fields.of(struct.object(), head, place);
            return head.withFields(head.isOneOf() && lowered.size() == 1 ? asChoices(lowered) : lowered);
        }
        List<SdlShape.Alternative> alternatives = ((SdlShape.Choice) shape).alternatives();
        return place.side() == TypeSide.OUTPUT
                ? head.withRelated(members(alternatives, head, place))
                : inputUnion(alternatives, head, place);
    }

    private List<TypeRef> members(List<SdlShape.Alternative> alternatives, Declaration union, SdlPlace place) {
        List<String> words = names.wordsFor(alternatives, shapes);
        List<TypeRef> members = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            SdlShape shape = alternatives.get(i).shape();
            Span span = shape instanceof SdlShape.Struct struct
                    ? struct.object().span().or(union.span())
                    : union.span();
            String stem = names.ofAlternative(
                    place.stem(), words.get(i), alternatives.get(i).index());
            members.add(TypeRef.named(lowering.declare(shape, place.inside(stem, place.subject()), span), span));
        }
        return members;
    }

    private Declaration inputUnion(List<SdlShape.Alternative> alternatives, Declaration head, SdlPlace place) {
        List<Property> keys = soleProperties(alternatives);
        List<Field> choices = keys.isEmpty()
                ? wrapped(alternatives, head, place)
                : fields.of(ObjectType.closed(keys, Meta.at(head.span())), head, place);
        List<DirectiveUse> directives = head.isOneOf()
                ? head.directives()
                : Lists.concat(List.of(DirectiveUse.oneOf(head.span())), head.directives());
        return head.withDirectives(directives).withFields(asChoices(choices));
    }

    /** The one required property of each alternative, if that is all they have: this is what {@code @oneOf} means. */
    private static List<Property> soleProperties(List<SdlShape.Alternative> alternatives) {
        Map<String, Property> keys = new LinkedHashMap<>();
        for (SdlShape.Alternative alternative : alternatives) {
            List<Property> properties = alternative.shape() instanceof SdlShape.Struct struct
                    ? Lists.filter(struct.object().properties(), property -> !(property.type() instanceof NeverType))
                    : List.of();
            if (properties.size() != 1
                    || !properties.get(0).required()
                    || keys.put(properties.get(0).name(), properties.get(0)) != null) {
                return List.of();
            }
        }
        return List.copyOf(keys.values());
    }

    private List<Field> wrapped(List<SdlShape.Alternative> alternatives, Declaration head, SdlPlace place) {
        job.report(
                INPUT_UNION_WRAPPED,
                head.span(),
                "GraphQL has no input unions, so " + head.name()
                        + " takes its value inside one field that names the member.");
        List<TypeRef> types = members(alternatives, head, place);
        List<String> words = names.wordsFor(alternatives, shapes);
        List<String> wanted = IntStream.range(0, types.size())
                .mapToObj(i -> alternatives.get(i).shape() instanceof SdlShape.Named named
                        ? FieldNames.camelCase(named.definition().name())
                        : words.get(i).isEmpty()
                                ? "option" + alternatives.get(i).index()
                                : FieldNames.camelCase(words.get(i)))
                .toList();
        List<String> fieldNames = LegalNames.distinct(wanted, LegalNames::field);
        return IntStream.range(0, types.size())
                .mapToObj(i ->
                        Field.of(fieldNames.get(i), types.get(i), types.get(i).span()))
                .toList();
    }

    /** The fields of a {@code @oneOf} input are declared nullable, although the one that is given is not null. */
    private static List<Field> asChoices(List<Field> fields) {
        return Lists.map(
                fields, field -> field.withType(field.type().withNonNull(false)).withDefault(null));
    }

    private List<EnumValue> values(List<EnumType.Member> members, Declaration head) {
        List<String> valueNames =
                LegalNames.distinct(members.stream().map(Bodies::spelling).toList(), LegalNames::value);
        List<EnumValue> values = new ArrayList<>(members.size());
        for (int i = 0; i < members.size(); i++) {
            job.tick();
            EnumType.Member member = members.get(i);
            String name = valueNames.get(i);
            Span span = member.meta().span().or(head.span());
            Annotations notes = member.meta().annotations();
            String description = Descriptions.of(name, notes);
            if (!member.value().equals(JsonString.of(name))) {
                description = Descriptions.join(description, "Stands for " + member.value() + ".");
                coercion.renamed(head.name(), member.value(), name);
                job.report(
                        FieldLowering.MEMBER_RENAMED,
                        span,
                        "GraphQL cannot spell the value " + member.value() + " of " + head.name()
                                + ", so it is written as " + name + ".");
            }
            values.add(new EnumValue(name, description, decorators.withDeprecation(notes, span), span));
        }
        return values;
    }

    /** A value is its own name if it can be, because that is what is sent. */
    private static String spelling(EnumType.Member member) {
        if (member.value() instanceof JsonString text
                && (member.name() == null || LegalNames.isLegalValue(text.value()))) {
            return text.value();
        }
        return Objects.requireNonNull(member.name());
    }
}
