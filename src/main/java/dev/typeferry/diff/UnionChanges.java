package dev.typeferry.diff;

import dev.typeferry.analysis.TypeKey;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the members of unions by their values, then their names, their tags and their likeness, and finds those left over. */
final class UnionChanges {
    /** Likeness compares each member left over with each, so it is skipped beyond this many pairs. */
    private static final int MOST_GUESSES = 10_000;

    private static final double LEAST_LIKENESS = 0.5;
    private static final int MOST_TRAITS = 3;

    /** A member, with what it is paired by. */
    record Member(
            PairPlace.Slice slice,
            ValueSet values,
            @Nullable String name,
            Map<String, Set<JsonValue>> tags,
            Set<String> properties) {
        /** Its name and its tags, or without either, its first properties. */
        String describe(JsonKind kind) {
            if (name != null && tags.isEmpty()) {
                return name;
            }
            Stream<String> traits = tags.isEmpty()
                    ? properties.stream()
                    : tags.entrySet().stream()
                            .map(tag -> tag.getKey() + " "
                                    + tag.getValue().iterator().next());
            String listed = traits.limit(MOST_TRAITS).collect(Collectors.joining(", "));
            return Objects.toString(name, kind.phrase()) + (listed.isEmpty() ? " of another shape" : " with " + listed);
        }
    }

    private final Walk walk;
    private final ComparisonContext context;
    private final PairPlace place;
    private final JsonKind kind;
    private final List<Both<Member>> matches = new ArrayList<>();

    UnionChanges(Walk walk, PairPlace place, JsonKind kind) {
        this.walk = walk;
        this.context = walk.context;
        this.place = place;
        this.kind = kind;
    }

    void compare(Both<Union> unions, Both<List<ObjectType>> around) {
        pair(
                Both.of(side -> membersOf(unions.get(side), List.of(), around.get(side), side)),
                unions.map(Union::span),
                unions.map(Union::exclusive));
    }

    /** Where one side is a union and the other is not, takes the other for a union of one. Says whether it did. */
    boolean compareWithSingle(Both<KindShape> shapes) {
        Side side = shapes.old().unions.isEmpty() ? Side.NEW : Side.OLD;
        KindShape several = shapes.get(side);
        KindShape single = shapes.get(side.other());
        if (several.unions.size() != 1
                || !single.unions.isEmpty()
                || !several.rules.isEmpty()
                || single.isEmpty()
                || Lists.any(
                        several.plain(ObjectType.class),
                        object -> !object.properties().isEmpty())) {
            return false;
        }
        List<Member> members = membersOf(
                several.unions.get(0), several.plain, place.slices().get(side).around(), side);
        Member only = member(place.slices().get(side.other()), side.other());
        pair(
                Both.of(side, members, new ArrayList<>(List.of(only))),
                shapes.map(KindShape::span),
                Both.of(side, several.unions.get(0).exclusive(), false));
        return true;
    }

    /** Tells a kind that only one side has as the named member of a union that it is, if so. Says whether it is dealt with. */
    boolean addLoneKind(Side side, KindShape shape) {
        List<Type> other = place.slices().get(side.other()).types();
        Set<String> otherNames = Arrays.stream(JsonKind.values())
                .flatMap(each -> KindShape.of(other, side.other(), each, context).names.stream())
                .collect(Collectors.toSet());
        if (shape.names.stream().anyMatch(name -> walk.arePaired(side, name, otherNames))) {
            return true;
        }
        List<Type> own = place.slices().get(side).types();
        boolean keepsAKind = Arrays.stream(JsonKind.values())
                .anyMatch(each -> each != JsonKind.NULL && place.values().all(values -> values.mayHave(each)));
        if (kind == JsonKind.NULL
                || !keepsAKind
                || own.size() != 1
                || !(context.graph(side).resolve(own.get(0)) instanceof Union union)) {
            return false;
        }
        List<Member> members = membersOf(union, List.of(), List.of(), side);
        boolean named = Lists.all(members, member -> member.name() != null);
        if (named) {
            members.forEach(member -> addLone(member, side, Walk.spanOf(other)));
        }
        return named;
    }

    /** The members that have values of the kind, with those of the unions among them that have no pair. */
    private List<Member> membersOf(Union union, List<Type> shared, List<ObjectType> around, Side side) {
        List<Member> members = new ArrayList<>();
        Set<Object> opened = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(union.members());
        while (!open.isEmpty()) {
            Type type = open.remove();
            boolean isPaired =
                    type instanceof Reference reference && context.pairing.of(side, reference.name()) != null;
            if (!isPaired && context.graph(side).resolve(type) instanceof Union inner) {
                open.addAll(opened.add(TypeKey.identity(inner)) ? inner.members() : List.of());
            } else if (context.values(side, type).mayHave(kind)) {
                members.add(
                        member(new PairPlace.Slice(Lists.concat(List.of(type), shared), around, type.span()), side));
            }
        }
        return members;
    }

    private Member member(PairPlace.Slice slice, Side side) {
        Map<String, Set<JsonValue>> tags = new LinkedHashMap<>();
        Set<String> properties = new LinkedHashSet<>();
        for (ObjectType object :
                KindShape.of(slice.types(), side, kind, context).plain(ObjectType.class)) {
            properties.addAll(object.alsoRequired());
            for (Property property : object.properties()) {
                properties.add(property.name());
                ValueSet own = context.values(side, property.type());
                own.listed(JsonKind.STRING)
                        .or(() -> own.listed(JsonKind.NUMBER))
                        .filter(values -> values.size() == 1)
                        .ifPresent(values -> tags.put(property.name(), Set.copyOf(values)));
            }
        }
        String name =
                Types.partsOf(slice.types().get(0)).get(0) instanceof Reference reference ? reference.name() : null;
        return new Member(slice, context.values(side, slice.types()).only(kind), name, tags, properties);
    }

    private void pair(Both<List<Member>> left, Both<Span> unions, Both<Boolean> exclusive) {
        Both<List<Member>> all = left.map(List::copyOf);
        matches.clear();
        pairBy(left, (side, member) -> member.values());
        pairBy(left, (side, member) -> member.name() == null ? null : context.pairing.of(side, member.name()));
        pairBy(left, (side, member) -> member.tags().isEmpty() ? null : member.tags());
        if ((long) left.old().size() * left.next().size() <= MOST_GUESSES) {
            pairByLikeness(left);
        }
        for (Side side : Side.values()) {
            for (Member member : left.get(side)) {
                // Two members may have been merged into one, or one split.
                Optional<Member> twin = member.name() != null
                        ? Optional.empty()
                        : all.get(side.other()).stream()
                                .filter(other -> likeness(member, other) == 1)
                                .findFirst();
                twin.map(other -> Both.of(side, member, other))
                        .ifPresentOrElse(
                                both -> enter(both.old(), both.next(), false),
                                () -> addLone(member, side, unions.get(side.other())));
            }
        }
        for (Side side : Side.values()) {
            if (exclusive.get(side.other())) {
                new UnionOverlaps(walk, place, kind, side).find(matches, all.get(side.other()), unions.get(side));
            }
        }
    }

    private void pairBy(Both<List<Member>> left, BiFunction<Side, Member, @Nullable Object> keyOf) {
        Set<Member> paired = Identity.newSet();
        for (Both<Member> match : Pairing.matches(left, keyOf)) {
            Collections.addAll(paired, match.old(), match.next());
            enter(match.old(), match.next(), true);
        }
        left.old().removeIf(paired::contains);
        left.next().removeIf(paired::contains);
    }

    private void pairByLikeness(Both<List<Member>> left) {
        double least = left.any(members -> members.size() == 1) ? 0 : LEAST_LIKENESS;
        record Guess(Member old, Member next, double likeness) {}
        List<Guess> guesses = left.old().stream()
                .flatMap(old -> left.next().stream().map(next -> new Guess(old, next, likeness(old, next))))
                .filter(guess -> guess.likeness() >= least)
                .sorted(Comparator.comparingDouble(guess -> -guess.likeness()))
                .toList();
        Set<Member> paired = Identity.newSet();
        for (Guess guess : guesses) {
            if (!paired.contains(guess.old()) && !paired.contains(guess.next())) {
                Collections.addAll(paired, guess.old(), guess.next());
                enter(guess.old(), guess.next(), false);
            }
        }
        left.old().removeIf(paired::contains);
        left.next().removeIf(paired::contains);
    }

    /** The share of properties that both have; negative if their tags differ, or they have properties and share none. */
    private static double likeness(Member old, Member next) {
        if (old.tags().entrySet().stream()
                .anyMatch(tag ->
                        !next.tags().getOrDefault(tag.getKey(), tag.getValue()).equals(tag.getValue()))) {
            return -1;
        }
        long shared =
                old.properties().stream().filter(next.properties()::contains).count();
        long all = old.properties().size() + next.properties().size() - shared;
        if (shared == 0) {
            return all == 0
                    ? LEAST_LIKENESS
                    : old.properties().isEmpty() || next.properties().isEmpty() ? 0 : -1;
        }
        return (double) shared / all;
    }

    private void enter(Member old, Member next, boolean sure) {
        matches.add(new Both<>(old, next));
        walk.enter(place.branch(ValueSet.ALL.only(kind), new Both<>(old.slice(), next.slice()), sure, context));
    }

    private void addLone(Member member, Side side, Span otherUnion) {
        walk.findings.add(
                place,
                Finding.of(
                                Finding.code("member", side),
                                member.name() != null ? Impact.CHOICES : Impact.VALUES,
                                Wording.accepted(side, member.describe(kind)))
                        .shownBy(side, member.values())
                        .at(Both.of(side, member.slice().span(), otherUnion)));
    }
}
