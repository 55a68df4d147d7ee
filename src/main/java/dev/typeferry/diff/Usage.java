package dev.typeferry.diff;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Implied;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of one side that one party sends or gets: those of its surface, and all that they reach. */
final class Usage {
    /** The names that are used, each with the first type of the surface through which it is. */
    private final Map<String, String> reached = new LinkedHashMap<>();

    private final Set<String> starts;
    private final Map<String, Set<String>> users = new HashMap<>();
    private final Map<String, Set<String>> usedAsTheyAre = new HashMap<>();
    private final Map<String, Set<String>> subtypes = new HashMap<>();
    private final Set<String> unmasked;

    /** The answers of {@link #through} so far, by the leader of each name. */
    private final Map<String, Set<String>> startsAbove = new HashMap<>();

    private @Nullable Map<String, String> leaders;
    private final Version version;
    private final Party party;

    /** @param surface the names that the party uses itself, each with the words for that use */
    Usage(Version version, Party party, Map<String, String> surface) {
        this.version = version;
        this.party = party;
        this.starts = surface.keySet();
        reached.putAll(surface);
        Dependencies.reach(starts, this::follow);
        this.unmasked = Dependencies.reach(
                Stream.concat(starts.stream(), subtypes.values().stream().flatMap(Set::stream))
                        .toList(),
                name -> usedAsTheyAre.getOrDefault(name, Set.of()));
    }

    boolean has(String name) {
        return reached.containsKey(name);
    }

    boolean hasSubtypesOf(String base) {
        return subtypes.containsKey(base);
    }

    /** Whether some way leads to it on which neither a union nor a parameter's text could hide a change of its values. */
    boolean hasAsItIs(String name) {
        return unmasked.contains(name);
    }

    /** All the parts of operations that lead to a name, or where there are none, the first type that does. */
    Set<String> through(String name) {
        if (!version.hasOperations()) {
            return has(name) ? Set.of(reached.get(name)) : Set.of();
        }
        Set<String> all = Dependencies.reach(List.of(name), this::towardsStarts);
        all.retainAll(starts);
        startsAbove.put(leaderOf(name), all);
        return new LinkedHashSet<>(all);
    }

    /** From a name that was asked about before, the way leads straight to its answer. */
    private Set<String> towardsStarts(String name) {
        return startsAbove.getOrDefault(leaderOf(name), usersOf(name));
    }

    /** The names of a cycle are all reached from the same starts, so the first stands for them. */
    private String leaderOf(String name) {
        if (leaders == null) {
            leaders = new HashMap<>();
            for (List<String> group : new Dependencies(reached.keySet(), this::usersOf).groups()) {
                for (String member : group) {
                    leaders.put(member, group.get(0));
                }
            }
        }
        return leaders.getOrDefault(name, name);
    }

    private Set<String> usersOf(String name) {
        return starts.contains(name) ? Set.of() : users.getOrDefault(name, Set.of());
    }

    private Collection<String> follow(String user) {
        Definition definition = version.graph().get(user);
        boolean isText =
                version.partOf(definition).filter(OperationPart::isText).isPresent();
        Set<String> used = new LinkedHashSet<>();
        visitReferences(definition.type(), party, !isText, (name, isAsItIs) -> {
            if (isAsItIs) {
                usedAsTheyAre.computeIfAbsent(user, unused -> new HashSet<>()).add(name);
            }
            Hierarchy hierarchy = version.graph().get(name).hierarchy();
            if (used.add(name) && hierarchy != null && !isExtendedBy(name, hierarchy, definition)) {
                used.addAll(subtypes.computeIfAbsent(name, unused -> hierarchy.names()));
            }
        });
        for (String name : used) {
            reached.putIfAbsent(name, Objects.requireNonNull(reached.get(user)));
            users.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(user);
        }
        return used;
    }

    /** Where a base stands, any of its subtypes may. A subtype that only extends it does not bring the others. */
    private static boolean isExtendedBy(String base, Hierarchy hierarchy, Definition user) {
        return InPlaceReferences.names(user.type()).contains(base)
                && hierarchy.names().contains(user.name());
    }

    /** Visits the references that a party meets, each with whether it stands outside all unions and rules. */
    private static void visitReferences(Type type, Party party, boolean isAsItIs, BiConsumer<String, Boolean> action) {
        if (type instanceof Reference reference) {
            action.accept(reference.name(), isAsItIs);
        } else if (Implied.unwrap(type) instanceof ObjectType object) {
            object.properties().stream()
                    .map(Property::type)
                    .filter(member -> !MemberMarks.hides(member.annotations(), party))
                    .forEach(member -> visitReferences(member, party, isAsItIs, action));
            object.withProperties(List.of()).forEachChild(child -> visitReferences(child, party, isAsItIs, action));
        } else {
            boolean masks = type instanceof Rule
                    || (type instanceof Union union
                            && Lists.filter(union.members(), member -> !(member instanceof NullType))
                                            .size()
                                    > 1);
            type.forEachChild(child -> visitReferences(child, party, isAsItIs && !masks, action));
        }
    }
}
