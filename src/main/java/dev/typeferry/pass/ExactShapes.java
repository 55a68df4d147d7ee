package dev.typeferry.pass;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Rewrites a rule or an intersection as a plainer type that accepts exactly the same values, where there is one. */
record ExactShapes(Graph graph, Kinds kinds) {
    /** Listing a map's keys copies the type of its values for each. Beyond this many nodes, the rule stays a rule. */
    private static final int MOST_COPIED_NODES = 1000;

    Type of(Type type) {
        if (type instanceof Unevaluated unevaluated) {
            return asAdditional(unevaluated);
        }
        return type instanceof Intersection all ? withListedKeys(all) : type;
    }

    /** {@code Rank & string} gives {@code Rank}, if that has only strings. */
    Type withoutRepeatedKind(Type type) {
        if (type instanceof Intersection all && all.members().size() == 2) {
            for (int i = 0; i < 2; i++) {
                Type scalar = all.members().get(i);
                if (all.members().get(1 - i) instanceof Reference named && covers(scalar, named)) {
                    return named.under(scalar.meta()).under(all.meta());
                }
            }
        }
        return type;
    }

    private boolean covers(Type wide, Reference named) {
        Type scalar = Alternatives.withoutNull(wide);
        if (!Scalars.isScalar(scalar)
                || !scalar.constraints().isEmpty()
                || !kinds.possible(wide).containsAll(kinds.meant(named))) {
            return false;
        }
        Type target = Alternatives.withoutNull(graph.resolve(named));
        return !(scalar instanceof NumberType number && number.integer())
                || (target instanceof NumberType other && other.integer())
                || (target instanceof EnumType listed
                        && Lists.all(
                                listed.values(),
                                value -> value instanceof JsonNull || Scalars.hasKindOf(scalar, value)));
    }

    /** Beside a single object or list, {@code unevaluatedProperties} means {@code additionalProperties}, and so for items. */
    private static Type asAdditional(Unevaluated type) {
        Type body = Implied.unwrap(type.body());
        Type plain;
        if (body instanceof ObjectType object && type.items() == null) {
            plain = object.additional() != null ? object : object.withAdditional(type.properties());
        } else if (body instanceof ArrayType array && type.properties() == null) {
            plain = array.rest() != null ? array : array.withRest(type.items());
        } else {
            return type;
        }
        return (type.body() instanceof Implied ? new Implied(plain, type.body().meta()) : plain).under(type.meta());
    }

    /** A map whose {@code propertyNames} lists its keys is a closed object with a property for each. */
    private Type withListedKeys(Intersection all) {
        if (!(all.members().size() == 2
                && all.members().get(0) instanceof ObjectType map
                && map.properties().isEmpty()
                && map.patterns().isEmpty()
                && !map.isClosed()
                && all.members().get(1) instanceof Rule.PropertyNames rule
                && graph.resolve(rule.names()) instanceof EnumType listed
                && listed.kind() == JsonKind.STRING)) {
            return all;
        }
        Type value = Objects.requireNonNullElse(map.additional(), new AnyType(Meta.at(map.span())));
        long[] copied = {0};
        // A map inside the value would be copied for each key in turn, so that nested maps grew exponentially.
        Types.traverse(
                value,
                node -> copied[0] += node instanceof Rule.PropertyNames
                        ? MOST_COPIED_NODES
                        : listed.members().size());
        Set<String> required = new HashSet<>(map.alsoRequired());
        List<Property> properties = new ArrayList<>();
        for (JsonValue key : listed.values()) {
            String name = ((JsonString) key).value();
            properties.add(
                    new Property(name, value, required.remove(name), key.span().or(map.span())));
        }
        return copied[0] > MOST_COPIED_NODES || !required.isEmpty()
                ? all
                : ObjectType.closed(properties, map.meta())
                        .withConstraints(map.constraints())
                        .under(all.meta());
    }
}
