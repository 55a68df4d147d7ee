package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.analysis.Joins;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.graphql.writer.shape.SdlShape.OrNull;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the shape of an intersection, which GraphQL lacks: mostly one object with the fields of all its members. */
final class IntersectionShapes {
    private final SdlShapes shapes;
    private final Merger merger;
    private final Job job;
    private final Map<Object, OrNull> merged = new HashMap<>();

    IntersectionShapes(SdlShapes shapes, Graph graph, Job job) {
        this.shapes = shapes;
        this.merger = new Merger(graph, job);
        this.job = job;
    }

    /** @param inUnion whether it is a member of a union, where a discriminator's mapping narrows named types */
    OrNull of(Intersection intersection, String subject, boolean inUnion) {
        OrNull refined = refined(intersection, subject, inUnion);
        return refined != null ? refined : merge(intersection, subject);
    }

    /** In a union, {@code Pet & {kind: "cat"}} stays {@code Pet}, if the inline objects only narrow fields that Pet has. */
    private @Nullable OrNull refined(Intersection intersection, String subject, boolean inUnion) {
        List<Type> main = Lists.filter(intersection.members(), member -> !(member instanceof ObjectType));
        Set<String> narrowed = ownFieldNames(intersection);
        if (main.size() != 1 || !(inUnion || narrowed.isEmpty() || main.get(0) instanceof Union)) {
            return null;
        }
        SdlShape shape = shapes.of(main.get(0), subject).shape();
        List<SdlShape> objects =
                shapes.resolve(shape) instanceof SdlShape.Choice choice ? shapesOf(choice) : List.of(shape);
        for (SdlShape object : objects) {
            if (!(object instanceof SdlShape.Named
                    && shapes.resolve(object) instanceof SdlShape.Struct struct
                    && fieldNames(struct.object()).containsAll(narrowed))) {
                return null;
            }
        }
        if (!narrowed.isEmpty()) {
            shapes.notEnforced("what is added about " + String.join(", ", narrowed), intersection.span(), subject);
        }
        return OrNull.nonNull(shape);
    }

    private OrNull merge(Intersection intersection, String subject) {
        Object key = TypeKey.of(intersection);
        OrNull known = merged.get(key);
        if (known == null) {
            known = shapes.of(merger.flatten(intersection), subject);
            if (known.shape() instanceof SdlShape.Choice choice && isOneObject(intersection, choice)) {
                shapes.notEnforced("which fields go together", intersection.span(), subject);
                known = new OrNull(
                        new SdlShape.Struct(Joins.objects(objectsOf(choice), intersection.meta(), job)),
                        known.nullable());
            }
            merged.put(key, known);
        }
        return known;
    }

    /** An object with alternatives beside its own properties reads better as one type than as many near copies. */
    private boolean isOneObject(Intersection intersection, SdlShape.Choice choice) {
        return !ownFieldNames(intersection).isEmpty()
                || objectsOf(choice).stream()
                                .map(IntersectionShapes::fieldNames)
                                .distinct()
                                .count()
                        == 1;
    }

    private List<ObjectType> objectsOf(SdlShape.Choice choice) {
        return shapesOf(choice).stream()
                .map(shape -> ((SdlShape.Struct) shapes.resolve(shape)).object())
                .toList();
    }

    private static List<SdlShape> shapesOf(SdlShape.Choice choice) {
        return choice.alternatives().stream().map(SdlShape.Alternative::shape).toList();
    }

    private static Set<String> ownFieldNames(Intersection intersection) {
        Set<String> names = new LinkedHashSet<>();
        for (Type member : intersection.members()) {
            if (member instanceof ObjectType object) {
                names.addAll(fieldNames(object));
            }
        }
        return names;
    }

    private static Set<String> fieldNames(ObjectType object) {
        return object.properties().stream().map(Property::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
