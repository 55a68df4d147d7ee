package dev.typeferry.analysis;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the contradictions that leave a type without any value. Finding none does not prove that it has one. */
public final class Emptiness {
    private static final Map<Keyword, List<Keyword>> UPPER_BOUNDS = Map.of(
            Keyword.MIN_LENGTH, List.of(Keyword.MAX_LENGTH),
            Keyword.MIN_ITEMS, List.of(Keyword.MAX_ITEMS),
            Keyword.MIN_PROPERTIES, List.of(Keyword.MAX_PROPERTIES),
            Keyword.MINIMUM, List.of(Keyword.MAXIMUM, Keyword.EXCLUSIVE_MAXIMUM),
            Keyword.EXCLUSIVE_MINIMUM, List.of(Keyword.MAXIMUM, Keyword.EXCLUSIVE_MAXIMUM));

    /**
     * An optional property that can only be absent.
     *
     * @param forbiddenBy the closed part that lacks it, or null if the parts give it different types
     */
    public record Unusable(Property property, @Nullable ObjectType forbiddenBy) {}

    private final Kinds kinds;
    private final Members members;

    public Emptiness(Graph graph) {
        this.kinds = new Kinds(graph);
        this.members = new Members(graph);
    }

    /** The contradiction in a type, in words. A type that is declared to be empty, as by {@code false}, has none. */
    public Optional<String> contradiction(Type type) {
        List<Type> parts = partsOf(type);
        return amongValues(parts).or(() -> amongProperties(parts));
    }

    /** Keywords without a type count only if the other parts leave their kind alone. */
    private List<Type> partsOf(Type type) {
        KindSet possible = kinds.possible(type);
        return Lists.map(
                members.of(type).types(),
                part -> part instanceof Implied implied && possible.single() == implied.subject()
                        ? implied.body()
                        : part);
    }

    private Optional<String> amongValues(List<Type> parts) {
        if (Lists.any(parts, part -> kinds.possible(part).isEmpty())) {
            return Optional.empty();
        }
        KindSet common = kinds.possible(new Intersection(parts, Meta.NONE));
        if (common.isEmpty()) {
            return Optional.of("its parts have no type in common");
        }
        Set<JsonValue> values = null;
        List<Constraint> constraints = new ArrayList<>();
        for (Type part : parts) {
            constraints.addAll(part.constraints());
            if (part instanceof EnumType listed) {
                Set<JsonValue> own = new HashSet<>(listed.values());
                own.retainAll(values == null ? own : values);
                values = own;
            }
        }
        return values != null && values.isEmpty()
                ? Optional.of("its parts have no listed value in common")
                : amongBounds(constraints);
    }

    private static Optional<String> amongBounds(List<Constraint> constraints) {
        for (Constraint low : constraints) {
            for (Keyword upper : UPPER_BOUNDS.getOrDefault(low.keyword(), List.of())) {
                boolean exclusive = low.keyword() == Keyword.EXCLUSIVE_MINIMUM || upper == Keyword.EXCLUSIVE_MAXIMUM;
                if (Constraint.find(constraints, upper) instanceof JsonNumber most
                        && ((JsonNumber) low.value()).compareTo(most) >= (exclusive ? 0 : 1)) {
                    return Optional.of("its " + low.keyword().id() + " is " + low.value() + " and its " + upper.id()
                            + " is " + most);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> amongProperties(List<Type> parts) {
        List<ObjectType> objects = objectsAmong(parts);
        Set<String> required = new HashSet<>();
        for (ObjectType object : objects) {
            if (allowsOnlyItsOwn(object) && !object.alsoRequired().isEmpty()) {
                return Optional.of("it requires '" + object.alsoRequired().get(0)
                        + "', which it does not declare, and allows no other properties");
            }
            required.addAll(object.requiredNames());
        }
        for (Map.Entry<String, List<Property>> property :
                Members.byName(objects).entrySet()) {
            if (required.contains(property.getKey()) && disagree(property.getValue())) {
                return Optional.of(
                        "its parts contradict each other about the required property '" + property.getKey() + "'");
            }
        }
        return Optional.empty();
    }

    /** A name that one part requires and another, which is closed, does not declare. */
    public Optional<String> requiredButForbidden(Intersection type) {
        List<ObjectType> objects = objectsAmong(partsOf(type));
        return objects.stream()
                .filter(Emptiness::allowsOnlyItsOwn)
                .flatMap(closed -> {
                    Set<String> forbidden = new LinkedHashSet<>();
                    objects.forEach(object -> forbidden.addAll(object.requiredNames()));
                    closed.properties().forEach(own -> forbidden.remove(own.name()));
                    return forbidden.stream();
                })
                .findFirst();
    }

    /** The properties that a type declares in place, but that another of its parts leaves no value for. */
    public List<Unusable> unusableProperties(Intersection type) {
        List<ObjectType> own = objectsAmong(Lists.map(type.members(), Implied::unwrap));
        return own.isEmpty() ? List.of() : unusable(own, members.of(type).objects());
    }

    private List<Unusable> unusable(List<ObjectType> own, List<ObjectType> all) {
        Map<String, List<Property>> byName = Members.byName(all);
        Map<String, List<Property>> ownByName = Members.byName(own);
        List<Unusable> found = new ArrayList<>();
        ownByName.forEach((name, restated) -> {
            Property last = restated.get(restated.size() - 1);
            List<Property> declared = byName.getOrDefault(name, List.of());
            if (disagree(declared)) {
                found.add(new Unusable(last, null));
            } else if (declared.size() > 1 && Implied.unwrap(last.type()) instanceof ObjectType inner) {
                found.addAll(
                        unusable(List.of(inner), members.of(allOf(declared)).objects()));
            }
        });
        for (ObjectType closed : Lists.filter(all, Emptiness::allowsOnlyItsOwn)) {
            Map<String, List<Property>> forbidden = new LinkedHashMap<>(ownByName);
            closed.properties().forEach(allowed -> forbidden.remove(allowed.name()));
            forbidden.values().stream()
                    .map(declared -> declared.get(0))
                    .filter(property -> !(property.type() instanceof NeverType))
                    .forEach(property -> found.add(new Unusable(property, closed)));
        }
        return found;
    }

    private boolean disagree(List<Property> declarations) {
        return declarations.size() > 1
                && amongValues(partsOf(allOf(declarations))).isPresent();
    }

    private static Type allOf(List<Property> declarations) {
        return new Intersection(declarations.stream().map(Property::type).toList(), Meta.NONE);
    }

    private static boolean allowsOnlyItsOwn(ObjectType object) {
        return object.isClosed() && object.patterns().isEmpty();
    }

    private static List<ObjectType> objectsAmong(List<Type> parts) {
        return parts.stream()
                .filter(ObjectType.class::isInstance)
                .map(ObjectType.class::cast)
                .toList();
    }
}
