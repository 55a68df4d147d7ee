package dev.typeferry.analysis;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the parts that a type is made of, through references and intersections. */
public final class Members {
    /** A search stops after this many nodes, so that a long chain of bases does not cost its square. */
    static final int MOST_NODES = 256;

    /**
     * What a search found, the nearest parts first. None of them is a reference or an intersection.
     *
     * @param complete false if the search stopped at its bound, so that further parts are unknown
     */
    public record Parts(List<Type> types, boolean complete) {
        /** The objects among the parts, also those whose schema states no type. */
        public List<ObjectType> objects() {
            List<ObjectType> objects = new ArrayList<>(types.size());
            for (Type type : types) {
                if (Implied.unwrap(type) instanceof ObjectType object) {
                    objects.add(object);
                }
            }
            return objects;
        }

        /** Whether the type is known to be made of objects and nothing else. */
        public boolean areObjects() {
            return complete && !types.isEmpty() && Lists.all(types, ObjectType.class::isInstance);
        }

        /** For each name, every property that declares it. */
        public Map<String, List<Property>> properties() {
            return byName(objects());
        }
    }

    private final Graph graph;

    public Members(Graph graph) {
        this.graph = graph;
    }

    /** The parts that every value must fit: {@code A & (B | C)} gives the body of {@code A}, and the union. */
    public Parts of(Type type) {
        return search(List.of(type), part -> List.of());
    }

    /** The parts that some value may have to fit: {@code A & (B | C)} gives the bodies of all three. */
    public Parts possible(List<Type> types) {
        return search(types, Members::cases);
    }

    /** As {@link #possible}, and also the parts under {@code then}, {@code else} and {@code dependentSchemas}. */
    public Parts conditional(List<Type> types) {
        return search(types, part -> part instanceof Rule ? branchesOf(part) : cases(part));
    }

    /** Whether every value of a type is known to have a property that passes a test, in whichever member of a union. */
    public boolean requires(Type type, Predicate<Property> test) {
        Set<TypeKey> seen = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(List.of(type));
        while (!open.isEmpty()) {
            Parts parts = of(open.remove());
            if (!Lists.any(
                    parts.objects(),
                    object -> Lists.any(object.properties(), property -> property.required() && test.test(property)))) {
                Optional<Type> union =
                        parts.types().stream().filter(Union.class::isInstance).findFirst();
                if (union.isEmpty() || seen.size() > MOST_NODES) {
                    return false;
                } else if (seen.add(TypeKey.identity(union.get()))) {
                    open.addAll(cases(union.get()));
                }
            }
        }
        return true;
    }

    /** The types that a condition may apply to a value; none for any other node. */
    public static List<Type> branchesOf(Type type) {
        if (type instanceof Rule.Conditional rule) {
            return Stream.concat(Stream.ofNullable(rule.then()), Stream.ofNullable(rule.otherwise()))
                    .toList();
        }
        return type instanceof Rule.Dependent rule ? List.of(rule.then()) : List.of();
    }

    static Map<String, List<Property>> byName(List<ObjectType> objects) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        for (ObjectType object : objects) {
            for (Property property : object.properties()) {
                byName.computeIfAbsent(property.name(), name -> new ArrayList<>(1))
                        .add(property);
            }
        }
        return byName;
    }

    private static List<Type> cases(Type type) {
        if (type instanceof Union union) {
            return union.members();
        }
        return type instanceof Unevaluated unevaluated ? List.of(unevaluated.body()) : List.of();
    }

    private Parts search(List<Type> start, Function<Type, List<Type>> inside) {
        List<Type> found = new ArrayList<>();
        Deque<Type> open = new ArrayDeque<>(start);
        for (int seen = -start.size(); !open.isEmpty() && seen <= MOST_NODES; seen++) {
            Type next = graph.resolve(open.remove());
            if (!open.addAll(next instanceof Intersection all ? all.members() : inside.apply(next))) {
                found.add(next);
            }
        }
        return new Parts(found, open.isEmpty());
    }
}
