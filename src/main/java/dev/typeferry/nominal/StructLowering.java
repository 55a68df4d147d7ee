package dev.typeferry.nominal;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.List;

/** Turns an object into the fields of a struct. */
record StructLowering(
        Graph graph, ShapeSource shapes, UseLowering types, Target target, NominalModel.Settings settings, Job job) {
    Struct of(Shape shape, Place place) {
        ObjectType object = (ObjectType) shape.type();
        // A field must not have the JSON name of another, which a decoder may take for one member.
        UniqueNames taken = new UniqueNames();
        object.properties().forEach(property -> taken.reserve(property.name()));
        List<Field> fields = new ArrayList<>(object.properties().size());
        for (Property property : object.properties()) {
            if (target.canName(property.name())) {
                fields.add(field(property, taken, place.member(property.name())));
            } else {
                job.report(
                        Code.MEMBER_SKIPPED,
                        property.span(),
                        target.decoder() + " cannot name this member, so " + place.path()
                                + " keeps it among its other members, unchecked.");
            }
        }
        Type others = Contents.othersOf(object);
        boolean keepsUnknown = settings.tolerant()
                ? others == null || others instanceof NeverType
                : others == null && settings.openObjects();
        if (fields.size() < object.properties().size() || keepsUnknown) {
            others = new AnyType(Meta.at(object.span()));
        }
        Field map = null;
        if (others != null && !(others instanceof NeverType)) {
            Use type = types.others(object, others, place.part("Other"));
            map = new Field(taken.claim(target.names().fieldName(Struct.OTHERS, type)), "", type, false, Meta.NONE);
        }
        Struct struct = new Struct(
                fields,
                map,
                others instanceof NeverType,
                object.constraints(),
                types.conditionsOf(shape, place.part("Other")),
                object.span());
        target.review().struct(struct, place);
        return struct;
    }

    private Field field(Property property, UniqueNames taken, Place place) {
        Shape.OrNull value = shapes.of(property.type());
        Use type = types.of(value, place);
        String wanted = target.names().fieldName(property.name(), type);
        Annotations annotations = annotationsOf(property, value.shape(), type);
        return new Field(
                wanted.equals(property.name()) ? wanted : taken.claim(wanted),
                property.name(),
                type,
                isRequired(property, annotations),
                new Meta(property.span(), annotations));
    }

    /** One struct serves requests and responses, so it cannot demand a member that only one of them has. */
    private boolean isRequired(Property property, Annotations annotations) {
        boolean oneWay = settings.bothWays() && (annotations.readOnly() || annotations.writeOnly());
        if (oneWay && property.required()) {
            job.reportOnce(
                    Code.TYPE_ASSUMED,
                    property.span(),
                    "A member that is read-only or write-only is not required, unless 'access' is set.",
                    Review.ONCE);
        }
        return property.required() && !oneWay;
    }

    /** A named type that is written in place brings its description along. */
    private Annotations annotationsOf(Property property, Shape shape, Use type) {
        Annotations own = shapes.annotationsOf(property.type());
        String owner = shape.owner();
        if (owner == null || type.form() instanceof Use.Named) {
            return own;
        }
        Annotations named = shapes.annotationsOf(graph.get(owner).type());
        return own.over(
                own.description() == null
                        ? named
                        : named.toBuilder().description(null).build());
    }
}
