package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.graphql.writer.shape.Shape.OrNull;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the shape of an intersection, which GraphQL lacks: mostly one object with the fields of all its members. */
final class IntersectionShapes {
    private final Shapes shapes;
    private final Merger merger;
    private final Job job;
    private final Map<Object, OrNull> merged = new HashMap<>();

    IntersectionShapes(Shapes shapes, Graph graph, Job job) {
        this.shapes = shapes;
        this.merger = new Merger(graph, job);
        this.job = job;
    }

    OrNull of(Intersection intersection, String subject) {
        OrNull refined = refined(intersection, subject, false);
        return refined != null ? refined : merge(intersection, subject);
    }

    /** As {@link #of}, for a member of a union, where a discriminator's mapping narrows named types. */
    OrNull ofAlternative(Intersection intersection, String subject) {
        OrNull refined = refined(intersection, subject, true);
        return refined != null ? refined : merge(intersection, subject);
    }

    /** In a union, {@code Pet & {kind: "cat"}} stays {@code Pet}, if the inline objects only narrow fields that Pet has. */
    private @Nullable OrNull refined(Intersection intersection, String subject, boolean inUnion) {
        List<Type> main = intersection.members().stream()
                .filter(member -> !(member instanceof ObjectType))
                .toList();
        Set<String> narrowed = ownFieldNames(intersection);
        if (main.size() != 1 || !(inUnion || narrowed.isEmpty() || main.get(0) instanceof Union)) {
            return null;
        }
        Shape shape = shapes.of(main.get(0), subject).shape();
        List<Shape> objects = shapes.resolve(shape) instanceof Shape.Choice choice ? shapesOf(choice) : List.of(shape);
        for (Shape object : objects) {
            if (!(object instanceof Shape.Named
                    && shapes.resolve(object) instanceof Shape.Struct struct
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
            if (known.shape() instanceof Shape.Choice choice && isOneObject(intersection, choice)) {
                shapes.notEnforced("which fields go together", intersection.span(), subject);
                known = new OrNull(
                        new Shape.Struct(collapse(objectsOf(choice), intersection.meta())), known.nullable());
            }
            merged.put(key, known);
        }
        return known;
    }

    /** An object with alternatives beside its own properties reads better as one type than as many near copies. */
    private boolean isOneObject(Intersection intersection, Shape.Choice choice) {
        return !ownFieldNames(intersection).isEmpty()
                || objectsOf(choice).stream()
                                .map(IntersectionShapes::fieldNames)
                                .distinct()
                                .count()
                        == 1;
    }

    /** One object with every field of the alternatives, required where all of them require it. */
    private ObjectType collapse(List<ObjectType> alternatives, Meta meta) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        for (ObjectType alternative : alternatives) {
            for (Property property : alternative.properties()) {
                job.tick();
                byName.computeIfAbsent(property.name(), name -> new ArrayList<>())
                        .add(property);
            }
        }
        List<Property> properties = new ArrayList<>();
        for (List<Property> variants : byName.values()) {
            Map<Object, Type> types = new LinkedHashMap<>();
            variants.forEach(variant -> types.putIfAbsent(TypeKey.of(variant.type()), variant.type()));
            Property first = variants.get(0);
            Type type = types.size() == 1
                    ? first.type()
                    : Union.of(List.copyOf(types.values()), first.type().meta());
            boolean required =
                    variants.size() == alternatives.size() && variants.stream().allMatch(Property::required);
            properties.add(first.withType(type).withRequired(required));
        }
        return ObjectType.of(properties, null, meta);
    }

    private List<ObjectType> objectsOf(Shape.Choice choice) {
        return shapesOf(choice).stream()
                .map(shape -> ((Shape.Struct) shapes.resolve(shape)).object())
                .toList();
    }

    private static List<Shape> shapesOf(Shape.Choice choice) {
        return choice.alternatives().stream().map(Shape.Alternative::shape).toList();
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
