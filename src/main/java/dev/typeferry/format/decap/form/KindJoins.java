package dev.typeferry.format.decap.form;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes one type of a union's members of one kind, and reports what that widens. */
final class KindJoins {
    private KindJoins() {}

    static Type of(JsonKind kind, List<Type> members, FormField field, Job job) {
        Meta meta = Meta.at(field.span());
        if (kind == JsonKind.OBJECT) {
            job.report(
                    Code.TYPE_WIDENED,
                    field.span(),
                    "Decap has no union outside a list, so " + field.path() + " offers the fields of all its members.");
            return objects(members.stream().map(ObjectType.class::cast).toList(), meta, job);
        }
        if (members.stream().noneMatch(KindJoins::isWholeKind)) {
            job.report(
                    Code.TYPE_WIDENED,
                    field.span(),
                    "Decap has no union outside a list, so " + field.path() + " takes " + kind.phrase()
                            + " without the limits of its members.");
        }
        return switch (kind) {
            case ARRAY ->
                ArrayType.of(
                        Union.of(
                                members.stream()
                                        .map(array -> itemOf((ArrayType) array))
                                        .toList(),
                                meta),
                        meta);
            case NUMBER -> new NumberType(members.stream().allMatch(KindJoins::isInteger), List.of(), meta);
            default -> Types.allOfKind(kind, meta);
        };
    }

    /** The type of any item. What a tuple does not say of further items does not count. */
    static Type itemOf(ArrayType array) {
        if (array.prefix().isEmpty()) {
            return array.restOrAny();
        }
        Type rest = array.rest();
        boolean saysMore = rest != null && !(rest instanceof AnyType) && !(rest instanceof NeverType);
        List<Type> items = rest != null && saysMore ? Lists.concat(array.prefix(), List.of(rest)) : array.prefix();
        return Union.of(items, Meta.at(array.span()));
    }

    private static ObjectType objects(List<ObjectType> objects, Meta meta, Job job) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        for (ObjectType object : objects) {
            job.expand(object.properties().size(), meta.span(), "Inlining unions");
            for (Property property : object.properties()) {
                byName.computeIfAbsent(property.name(), unused -> new ArrayList<>())
                        .add(property);
            }
        }
        List<Property> properties = byName.values().stream()
                .map(namesakes -> property(namesakes, objects.size()))
                .toList();
        return objects.stream().allMatch(ObjectType::isClosed)
                ? ObjectType.closed(properties, meta)
                : ObjectType.of(properties, null, meta);
    }

    /** One property for those of one name. It is required only if every object has it and requires it. */
    private static Property property(List<Property> namesakes, int objectCount) {
        Property first = namesakes.get(0);
        boolean required = namesakes.size() == objectCount && namesakes.stream().allMatch(Property::required);
        // A property that only some member's "required" mentions has no type of its own.
        List<Type> typed = namesakes.stream()
                .map(Property::type)
                .filter(type -> !(type instanceof AnyType))
                .toList();
        if (typed.size() < 2) {
            return first.withType(typed.isEmpty() ? first.type() : typed.get(0)).withRequired(required);
        }
        return first.withType(Union.of(typed, typed.get(0).meta())).withRequired(required);
    }

    private static boolean isWholeKind(Type type) {
        boolean plain = type instanceof StringType || (type instanceof NumberType number && !number.integer());
        return type instanceof BooleanType || (plain && type.constraints().isEmpty());
    }

    private static boolean isInteger(Type type) {
        return type instanceof EnumType listed
                ? listed.values().stream().allMatch(value -> value instanceof JsonNumber number && number.isInteger())
                : type instanceof NumberType number && number.integer();
    }
}
