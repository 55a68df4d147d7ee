package dev.typeferry.nominal;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gives a structural target the conditions of a shape: its own, and what a list or a map of one type leaves unsaid. */
record ConditionLowering(ShapeSource shapes, UseLowering types, Declarations declarations, Job job) {
    List<Condition> of(Shape shape, Place place) {
        List<Condition> conditions = new ArrayList<>(0);
        if (shape.type() instanceof ArrayType array && !array.prefix().isEmpty() && !Contents.isFixed(array)) {
            Use rest = types.of(shapes.of(array.restOrAny()), place.inside("Item"));
            conditions.add(new Condition.ByPlace(types.places(array, place), rest));
        } else if (shape.type() instanceof ObjectType object
                && !object.patterns().isEmpty()) {
            byName(object, place.inside("Value")).ifPresent(conditions::add);
        }
        shape.conditions().forEach(type -> conditions.add(new Condition.Fits(declarations.withDeclaredNames(type))));
        return conditions;
    }

    private Optional<Condition> byName(ObjectType object, Place place) {
        if (Contents.missesLineBreaks(object)) {
            job.reportOnce(
                    Code.TYPE_ASSUMED,
                    object.patterns().get(0).span(),
                    "The pattern ^.*$ is taken to match every name, also one with a line break.",
                    Review.ONCE);
            if (object.properties().isEmpty() && object.patterns().size() == 1) {
                return Optional.empty();
            }
        }
        if ((Contents.isOneRule(object) || Contents.isFree(object))
                && KindJoins.canJoin(Contents.keyPatternsOf(object))) {
            return Optional.empty();
        }
        Type others = Objects.requireNonNullElse(object.additional(), new AnyType(Meta.at(object.span())));
        return Optional.of(new Condition.ByName(
                object.properties().stream().map(Property::name).toList(),
                object.patterns().stream()
                        .map(pattern -> Map.entry(pattern.pattern(), types.of(shapes.of(pattern.type()), place)))
                        .toList(),
                types.of(shapes.of(others), place)));
    }
}
