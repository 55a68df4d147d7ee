package dev.typeferry.format.suretype.writer;

import dev.typeferry.analysis.Disjointness;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Splits types so that builders can express as much of them as possible, and tells what is left for {@code raw}. */
final class Buildable {
    private final Disjointness disjointness;

    Buildable(Graph graph) {
        this.disjointness = new Disjointness(graph, new Kinds(graph));
    }

    /** A type that accepts the same values, with its outermost node in the form that suits the builders best. */
    Type reshape(Type type) {
        if (type instanceof ObjectType object) {
            return object(object);
        } else if (type instanceof ArrayType array && !Chains.supports(array.constraints())) {
            Meta inner = Meta.at(type.span());
            Type limits = new Implied(new ArrayType(List.of(), null, array.constraints(), inner), inner);
            return new Intersection(List.of(array.withConstraints(List.of()).withMeta(inner), limits), type.meta());
        } else if (type instanceof EnumType listed && listed.kind() == null) {
            Map<JsonKind, List<EnumType.Member>> byKind = listed.members().stream()
                    .collect(Collectors.groupingBy(
                            member -> member.value().kind(), LinkedHashMap::new, Collectors.toList()));
            return Union.of(
                    byKind.values().stream()
                            .map(members -> EnumType.of(members, Meta.at(type.span())))
                            .toList(),
                    type.meta());
        } else if (type instanceof Union union && union.exclusive() && disjointness.holds(union.members())) {
            return union.inclusive();
        } else if (type instanceof Implied implied && holdsTypes(implied.body())) {
            return new Rule.Conditional(
                    Types.allOfKind(implied.subject(), Meta.at(type.span())), implied.body(), null, type.meta());
        }
        return type;
    }

    /** Whether a reshaped node has no builder. */
    static boolean needsRaw(Type type) {
        if (type instanceof Union union) {
            return union.exclusive() || union.members().isEmpty();
        } else if (type instanceof EnumType) {
            return type.kind() == JsonKind.OBJECT || type.kind() == JsonKind.ARRAY;
        }
        return type instanceof NeverType
                || type instanceof Implied
                || type instanceof Unevaluated
                || (type instanceof Rule && !(type instanceof Rule.Conditional))
                || (type instanceof Intersection all && all.members().isEmpty())
                || !Chains.supports(type.constraints());
    }

    private static boolean holdsTypes(Type body) {
        return body instanceof ObjectType object
                ? object.properties().stream().anyMatch(property -> !(property.type() instanceof AnyType))
                : body instanceof ArrayType array
                        && (array.rest() != null || !array.prefix().isEmpty());
    }

    /** Builders have named members and {@code additional}. The rest goes into a raw part beside them. */
    private static Type object(ObjectType object) {
        Meta inner = Meta.at(object.span());
        ObjectType declared = object.isOpen() ? object.withRequiredDeclared(new AnyType(inner), inner.span()) : object;
        List<Property> properties = declared.properties();
        if (object.patterns().isEmpty()
                && object.constraints().isEmpty()
                && declared.alsoRequired().isEmpty()) {
            return declared;
        }
        boolean additionalIsRaw = !object.patterns().isEmpty() && object.additional() != null;
        List<Property> names = additionalIsRaw
                ? Lists.map(
                        properties,
                        property -> new Property(property.name(), new AnyType(inner), false, property.span()))
                : List.of();
        Type built = ObjectType.of(properties, additionalIsRaw ? null : object.additional(), inner);
        Type rest = declared.withProperties(names)
                .withAdditional(additionalIsRaw ? object.additional() : null)
                .withMeta(inner);
        return new Intersection(List.of(built, new Implied(rest, inner)), object.meta());
    }
}
