package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.Coercion;
import dev.typeferry.format.graphql.writer.rules.Decorators;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes fields of the properties of an object, and of the arguments of a field or a directive. */
final class FieldLowering {
    static final Code MEMBER_RENAMED = Code.loss("member-renamed", Severity.WARNING);
    private static final Code NULLABILITY_WIDENED = Code.loss("nullability-widened", Severity.INFO);
    private static final Code NULLABILITY_NARROWED = Code.loss("nullability-narrowed", Severity.INFO);
    private static final Code ONE_WAY_MEMBER = Code.loss("one-way-member", Severity.INFO);
    private static final Code PLACEHOLDER_FIELD = Code.loss("placeholder-field", Severity.WARNING);
    private static final int MOST_LISTED = 5;

    private final SdlLowering lowering;
    private final Graph graph;
    private final SdlTypeNames names;
    private final Coercion coercion;
    private final Job job;
    private final Decorators decorators;

    FieldLowering(SdlLowering lowering, Graph graph, SdlTypeNames names, Coercion coercion, Job job) {
        this.lowering = lowering;
        this.graph = graph;
        this.names = names;
        this.coercion = coercion;
        this.job = job;
        this.decorators = new Decorators(job);
    }

    /** The fields of an object, of which there is at least one. */
    List<Field> of(ObjectType object, Declaration head, SdlPlace place) {
        if (object.typesUnnamedMembers()) {
            job.report(
                    Code.MEMBER_SKIPPED,
                    object.span(),
                    "GraphQL has no maps, so " + head.name() + " has fields for its named properties only.");
        }
        List<Field> fields = lower(object.properties(), head.name(), head.span(), place);
        if (!fields.isEmpty()) {
            return fields;
        }
        job.report(
                PLACEHOLDER_FIELD, head.span(), "A GraphQL type needs a field, so " + head.name() + " gets '_empty'.");
        return List.of(Field.of("_empty", TypeRef.named("String", head.span()), head.span()));
    }

    List<Field> arguments(List<Property> arguments, SdlPlace place) {
        return arguments.isEmpty()
                ? List.of()
                : lower(arguments, place.subject(), arguments.get(0).span(), place.on(TypeSide.INPUT));
    }

    private List<Field> lower(List<Property> all, String typeName, Span span, SdlPlace place) {
        String parent = place.subject();
        List<Property> properties = Lists.filter(all, property -> belongs(property, parent, place.side()));
        List<String> fieldNames =
                LegalNames.distinct(properties.stream().map(Property::name).toList(), LegalNames::field);
        List<Field> fields = new ArrayList<>(properties.size());
        List<String> loosened = new ArrayList<>();
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            String name = fieldNames.get(i);
            SdlPlace inner = place.inside(names.ofField(place.stem(), name), parent + "." + property.name());
            job.countDraft(inner.stem());
            Annotations notes = notes(property.type());
            TypeRef type = lowering.use(property.type(), inner);
            if (type != null) {
                Field field = field(property, name, type, notes, inner);
                fields.add(field);
                noteRenaming(property, name, typeName, parent);
                noteNarrowing(property.type(), field.type(), inner);
                if (!field.type().nonNull() && (property.required() || type.nonNull())) {
                    loosened.add(name);
                }
            }
        }
        noteLoosening(loosened, parent, span);
        return fields;
    }

    private boolean belongs(Property property, String parent, TypeSide side) {
        job.tick();
        if ((property.type() instanceof NeverType && !property.required())
                || isBuiltInTypename(property, parent, side)) {
            return false;
        }
        Annotations own = Alternatives.annotationsOf(property.type());
        Annotations target = Alternatives.withoutNull(property.type()) instanceof Reference reference
                ? graph.get(reference.name()).type().annotations()
                : own;
        boolean oneWay =
                side == TypeSide.INPUT ? own.readOnly() || target.readOnly() : own.writeOnly() || target.writeOnly();
        if (oneWay) {
            job.report(
                    ONE_WAY_MEMBER,
                    property.span(),
                    property.name()
                            + (side == TypeSide.INPUT
                                    ? " is read-only, so the input for "
                                    : " is write-only, so the output type for ")
                            + parent + " leaves it out.");
        }
        return !oneWay;
    }

    /** Every output type has {@code __typename} without declaring it. */
    private static boolean isBuiltInTypename(Property property, String parent, TypeSide side) {
        return side == TypeSide.OUTPUT
                && property.name().equals("__typename")
                && property.type() instanceof EnumType listed
                && listed.values().equals(List.of(JsonString.of(parent)));
    }

    /** A field's annotations. If it has no description and its type is an alias, it takes the alias's. */
    private Annotations notes(Type type) {
        Annotations own = Alternatives.annotationsOf(type);
        if (own.description() == null && Alternatives.withoutNull(type) instanceof Reference reference) {
            Definition target = graph.get(reference.name());
            if (!lowering.shapes().isDeclared(target)) {
                return own.toBuilder()
                        .description(target.type().annotations().description())
                        .build();
            }
        }
        return own;
    }

    private Field field(Property property, String name, TypeRef type, Annotations notes, SdlPlace place) {
        boolean input = place.side() == TypeSide.INPUT;
        JsonValue fallback = input && !property.required() ? notes.defaultValue() : null;
        // Only a GraphQL source means "may be left out, but not be null" by a default.
        boolean present = property.required()
                || (fallback != null && place.owner().role() != Definition.Role.NONE)
                || (!input && SdlShapes.isGenerated(notes))
                || Objects.toString(notes.extensions().string("$gqlType")).endsWith("!");
        boolean nonNull = present && type.nonNull();
        boolean mayBeDeprecated = !input || !nonNull || fallback != null;
        // The decorators of an inline object are on its type already.
        Annotations directed = Alternatives.withoutNull(property.type()) instanceof ObjectType object
                        && !object.properties().isEmpty()
                        && !object.annotations().extensions().isEmpty()
                        && !object.annotations().extensions().has("$gqlType")
                ? notes.toBuilder().extensions(JsonObject.EMPTY).build()
                : notes;
        job.countDraft(notes.description());
        return new Field(
                name,
                mayBeDeprecated ? Descriptions.of(name, notes) : Descriptions.withDeprecation(name, notes),
                input ? List.of() : arguments(property.arguments(), place),
                type.withNonNull(nonNull),
                fallback == null ? null : Literal.of(fallback),
                mayBeDeprecated
                        ? decorators.withDeprecation(directed, property.span())
                        : decorators.of(directed, property.span()),
                property.span());
    }

    private void noteRenaming(Property property, String name, String typeName, String parent) {
        if (!name.equals(property.name())) {
            coercion.renamed(typeName, JsonString.of(property.name()), name);
            job.report(
                    MEMBER_RENAMED,
                    property.span(),
                    "GraphQL cannot spell the name '" + property.name() + "' in " + parent + ", so it is written as "
                            + name + ".");
        }
    }

    private void noteNarrowing(Type source, TypeRef written, SdlPlace place) {
        TypeRef element = written.element();
        if (element != null && graph.resolve(Alternatives.withoutNull(source)) instanceof ArrayType list) {
            noteNarrowing(list.restOrAny(), element, place);
        } else if (written.nonNull() && lowering.shapes().namesAnyValue(source)) {
            job.report(
                    NULLABILITY_NARROWED,
                    source.span(),
                    place.subject() + " accepts any value, but as " + written.name() + "! it refuses null.");
        }
    }

    private void noteLoosening(List<String> loosened, String parent, Span span) {
        if (!loosened.isEmpty()) {
            int further = loosened.size() - MOST_LISTED;
            String listed = further > 0
                    ? String.join(", ", loosened.subList(0, MOST_LISTED)) + " and " + further + " more"
                    : String.join(", ", loosened);
            job.report(
                    NULLABILITY_WIDENED,
                    span,
                    "GraphQL does not tell a missing member from a null one, so " + parent + " allows both for "
                            + listed + ".");
        }
    }
}
