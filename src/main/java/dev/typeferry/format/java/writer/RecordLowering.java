package dev.typeferry.format.java.writer;

import dev.typeferry.format.java.writer.code.Declaration.Component;
import dev.typeferry.format.java.writer.code.Declaration.Components;
import dev.typeferry.format.java.writer.code.Declaration.Presence;
import dev.typeferry.format.java.writer.code.Identifiers;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.shape.Contents;
import dev.typeferry.format.java.writer.shape.Shape;
import dev.typeferry.format.java.writer.shape.Shapes;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns an object into the components of a record. */
final class RecordLowering {
    static final Code NULL_AS_ABSENT = Code.loss("null-as-absent", Severity.INFO);

    /** A JSON member of this name cannot go into the map, so it is an unlikely one. */
    private static final String OTHERS = "otherMembers";

    private final Graph graph;
    private final Shapes shapes;
    private final UseLowering types;
    private final ConstraintAnnotations checks;
    private final JavaWriter.Settings settings;
    private final Job job;

    // A large document repeats the same few names thousands of times.
    private final Map<String, String> memberNames = new HashMap<>();
    private final Map<String, String> flagNames = new HashMap<>();

    RecordLowering(
            Graph graph,
            Shapes shapes,
            UseLowering types,
            ConstraintAnnotations checks,
            JavaWriter.Settings settings,
            Job job) {
        this.graph = graph;
        this.shapes = shapes;
        this.types = types;
        this.checks = checks;
        this.settings = settings;
        this.job = job;
    }

    Components of(ObjectType object, Place place) {
        // A component must not have the JSON name of another, which Jackson would take for one member.
        UniqueNames taken = new UniqueNames();
        object.properties().forEach(property -> taken.reserve(property.name()));
        List<Component> components = new ArrayList<>(object.properties().size());
        for (Property property : object.properties()) {
            if (Shapes.canName(property.name())) {
                components.add(component(property, taken, place.member(property.name())));
            } else {
                job.report(
                        Code.MEMBER_SKIPPED,
                        property.span(),
                        "Jackson cannot name this member, so " + place.path()
                                + " keeps it among its other members, unchecked.");
            }
        }
        Type others = Contents.othersOf(object);
        if (components.size() < object.properties().size() || (others == null && settings.openObjects())) {
            others = new AnyType(Meta.at(object.span()));
        }
        Component map = null;
        if (others != null && !(others instanceof NeverType)) {
            TypeUse type = types.others(object, others, List.of(), place.part("Other"));
            map = new Component(taken.claim(OTHERS), "", type, Presence.OPTIONAL, Meta.NONE);
            checks.assume(
                    object.span(),
                    "Jackson refuses or drops a JSON member that has the name of a record's map, " + OTHERS + ".");
        }
        Components record = new Components(components, map, others instanceof NeverType);
        checks.reportAll(object, place);
        reportNulls(record, object.span(), place);
        return record;
    }

    private Component component(Property property, UniqueNames taken, Place place) {
        Shapes.Use use = shapes.of(property.type());
        TypeUse type = types.of(use.shape(), place);
        String wanted = type.name().equals("Boolean")
                ? flagNames.computeIfAbsent(property.name(), name -> Identifiers.memberName(name, true))
                : memberNames.computeIfAbsent(property.name(), name -> Identifiers.memberName(name, false));
        Annotations annotations = annotationsOf(property, use.shape(), type);
        Presence presence = !isRequired(property, annotations)
                ? Presence.OPTIONAL
                : use.nullable() ? Presence.REQUIRED_OR_NULL : Presence.REQUIRED;
        return new Component(
                wanted.equals(property.name()) ? wanted : taken.claim(wanted),
                property.name(),
                presence == Presence.REQUIRED ? type.notNull() : type,
                presence,
                new Meta(property.span(), annotations));
    }

    /** One record serves requests and responses, so it cannot demand a member that only one of them has. */
    private boolean isRequired(Property property, Annotations annotations) {
        boolean oneWay = settings.bothWays() && (annotations.readOnly() || annotations.writeOnly());
        if (oneWay && property.required()) {
            checks.assume(
                    property.span(),
                    "A member that is read-only or write-only is not required, unless 'access' is set.");
        }
        return property.required() && !oneWay;
    }

    /** A named type that is written in place brings its description along. */
    private Annotations annotationsOf(Property property, Shape shape, TypeUse type) {
        Annotations own = shapes.annotationsOf(property.type());
        String owner = shape.owner();
        if (owner == null || type.declared()) {
            return own;
        }
        Annotations named = shapes.annotationsOf(graph.get(owner).type());
        return own.over(
                own.description() == null
                        ? named
                        : named.toBuilder().description(null).build());
    }

    private void reportNulls(Components record, Span span, Place place) {
        // Jackson enforces required = true only on the parameters of a constructor.
        List<Component> affected = Lists.filter(
                record.components(),
                component -> component.presence() == Presence.OPTIONAL
                        || (component.presence() == Presence.REQUIRED_OR_NULL && !record.fitsRecord()));
        if (!affected.isEmpty()) {
            job.report(
                    NULL_AS_ABSENT,
                    span,
                    () -> place.path() + " cannot tell null from absent in '"
                            + affected.get(0).jsonName() + "'"
                            + (affected.size() == 1 ? "." : " and " + (affected.size() - 1) + " more of its members."));
        }
    }
}
