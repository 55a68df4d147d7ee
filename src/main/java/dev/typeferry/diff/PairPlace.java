package dev.typeferry.diff;

import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk over both sides of a pair stands.
 *
 * @param step the segment of the path that led here from the parent; null if this is a case of the parent's own value
 * @param embed turns values here into those of the parent that hold one
 * @param parties those who send or get what stands here
 * @param exact false if a guess paired the two sides on the way
 */
record PairPlace(
        Pair pair,
        @Nullable PairPlace parent,
        @Nullable String step,
        UnaryOperator<ValueSet> embed,
        Both<Slice> slices,
        Both<ValueSet> values,
        Set<Party> parties,
        boolean exact) {
    static final String ANY = "*";

    /**
     * What one side says here.
     *
     * @param types all of which a value must fit
     * @param around the objects that also apply to the value, and are compared elsewhere
     */
    record Slice(List<Type> types, List<ObjectType> around, Span span) {}

    static PairPlace of(Pair pair, ComparisonContext context) {
        return of(pair, Both.of(side -> context.values(side, pair.get(side).type())));
    }

    /** A place for changes that no value shows. */
    static PairPlace withoutValues(Pair pair) {
        return of(pair, Both.of(side -> ValueSet.NONE));
    }

    private static PairPlace of(Pair pair, Both<ValueSet> values) {
        Both<Slice> slices = Both.of(side -> new Slice(
                List.of(pair.get(side).type()), List.of(), pair.get(side).span()));
        return new PairPlace(pair, null, null, UnaryOperator.identity(), slices, values, Set.of(Party.values()), true);
    }

    /** A member or an item. */
    PairPlace child(
            String segment,
            UnaryOperator<ValueSet> holding,
            Both<List<Type>> types,
            Both<Span> spans,
            ComparisonContext context) {
        Both<Annotations> marks = Both.of(side -> MemberMarks.of(types.get(side), context.graph(side)));
        Set<Party> left = parties.stream()
                .filter(party -> !isHidden(types, marks.map(own -> MemberMarks.hides(own, party)), context))
                .collect(Collectors.toSet());
        Both<Slice> inner = Both.of(side -> new Slice(
                types.get(side), List.of(), spans.get(side).or(slices.get(side).span())));
        return new PairPlace(
                pair,
                this,
                segment,
                holding,
                inner,
                Both.of(side -> context.values(side, types.get(side))),
                left,
                exact);
    }

    /** A case of the same value, such as a member of a union, for the values within {@code guard}. */
    PairPlace branch(ValueSet guard, Both<Slice> inner, boolean sure, ComparisonContext context) {
        Both<ValueSet> own = Both.of(
                side -> context.sets.and(context.values(side, inner.get(side).types()), guard));
        return new PairPlace(pair, this, null, UnaryOperator.identity(), inner, own, parties, exact && sure);
    }

    /** The case in which the value here is one of another pair. */
    PairPlace as(Pair used, ComparisonContext context) {
        return branch(ValueSet.ALL, withoutValues(used).slices, true, context);
    }

    PairPlace withParties(Set<Party> concerned) {
        return new PairPlace(pair, parent, step, embed, slices, values, concerned, exact);
    }

    /** As {@link #named}, and with the spans and the parties of that member. */
    PairPlace about(PairPlace member) {
        return new PairPlace(
                pair, this, member.step, UnaryOperator.identity(), member.slices, values, member.parties, exact);
    }

    /** This place under the name of a member, for changes that values of the whole object show. */
    PairPlace named(String member) {
        return new PairPlace(pair, this, member, UnaryOperator.identity(), slices, values, parties, exact);
    }

    /**
     * A whole value that only one side accepts, and that holds here a value within {@code focus} of which that is true too.
     *
     * @param declaredOnly whether the objects of unions' members may have only properties that this side declares
     */
    Answer findWhole(Side side, ValueSet focus, boolean declaredOnly, ComparisonContext context) {
        Answer plainest = context.find(wholeValues(side, focus, declaredOnly, true, context));
        if (plainest.isFound()) {
            return plainest;
        }
        // Most changes go one way only, which shows without a look at the rest of the type.
        Answer local = findHere(side, focus, context);
        return local.isNone() ? local : context.find(wholeValues(side, focus, declaredOnly, false, context));
    }

    /** As {@link #findWhole}, but a value of this place alone. */
    Answer findHere(Side side, ValueSet focus, ComparisonContext context) {
        return context.find(
                isAboutMember()
                        ? focus
                        : withoutSameText(side, context.sets.and(focus, context.only(side, values)), context));
    }

    /** Whether nothing around this place could mask a value that {@link #findHere} gives. */
    boolean isInPlainSight(Side side, ComparisonContext context) {
        OperationPart part = context.partOf(pair, side);
        return !isInBranch()
                && (part == null || !part.isText() || path().size() < 2)
                && Stream.iterate(parent, Objects::nonNull, PairPlace::parent)
                        .allMatch(outer -> context.isPlain(outer.values.get(side)));
    }

    /** All the values that {@link #findWhole} could give. */
    ValueSet wholeValues(Side side, ValueSet focus, ComparisonContext context) {
        return wholeValues(side, focus, false, false, context);
    }

    /** Some values of one side, without those that travel as a text which the other side takes here. */
    private ValueSet withoutSameText(Side side, ValueSet some, ComparisonContext context) {
        boolean isOutermost = parent == null || (step != null && parent.parent == null);
        OperationPart part = isOutermost ? context.partOf(pair, side) : null;
        if (part == null || !part.isText()) {
            return some;
        }
        return context.sets.minus(some, context.readAs(values.get(side.other()), part, step));
    }

    /** @param plainest whether the objects on the way may have only the optional members that lead here */
    private ValueSet wholeValues(
            Side side, ValueSet focus, boolean declaredOnly, boolean plainest, ComparisonContext context) {
        ValueSet held = focus;
        String member = null;
        for (PairPlace place = this; place != null && !held.equals(ValueSet.NONE); place = place.parent) {
            context.job.tick();
            if (declaredOnly && place.isBranch()) {
                held = context.sets.minus(held, place.withUndeclared(side, context));
            }
            if (!place.isAboutMember()) {
                ValueSet lone = plainest && member != null
                        ? context.onlyBy(member, side, place.values)
                        : context.only(side, place.values);
                held = place.embed.apply(place.withoutSameText(side, context.sets.and(held, lone), context));
            }
            member = place.step;
        }
        return held;
    }

    /** Whether it has a member's name, but the values of the object around it. */
    private boolean isAboutMember() {
        return parent != null && step != null && Identity.same(values, parent.values);
    }

    boolean isInBranch() {
        return Stream.iterate(this, Objects::nonNull, PairPlace::parent).anyMatch(PairPlace::isBranch);
    }

    boolean isBranch() {
        return parent != null && step == null;
    }

    /** The objects with a member that neither this branch nor the objects around it declare. */
    ValueSet withUndeclared(Side side, ComparisonContext context) {
        Slice slice = slices.get(side);
        Members.Parts parts = new Members(context.graph(side)).conditional(Lists.concat(slice.types(), slice.around()));
        if (!parts.complete()
                || parts.properties().isEmpty()
                || Lists.any(parts.objects(), ObjectType::typesUnnamedMembers)) {
            return ValueSet.NONE;
        }
        Set<String> names = new LinkedHashSet<>(parts.properties().keySet());
        parts.objects().forEach(object -> names.addAll(object.alsoRequired()));
        ValueSet undeclared = context.sets.withMember(context.sets.namesBeyond(names, List.of()), ValueSet.ALL);
        ValueSet all = context.sets.and(
                values.get(side), Objects.requireNonNull(parent).values.get(side));
        // Another rule of the type may ask for further members.
        return context.find(context.sets.minus(all, undeclared).only(JsonKind.OBJECT))
                        .isFound()
                ? undeclared
                : ValueSet.NONE;
    }

    List<String> path() {
        Deque<String> path = new ArrayDeque<>();
        for (PairPlace place = this; place != null; place = place.parent) {
            Stream.ofNullable(place.step).forEach(path::push);
        }
        return List.copyOf(path);
    }

    private static boolean isHidden(Both<List<Type>> types, Both<Boolean> hidden, ComparisonContext context) {
        if (context.comparesOperations && !context.isAcrossFormats()) {
            // Where only one side hides it, the change is that it comes or goes.
            return hidden.any(Boolean::booleanValue);
        }
        // A side that lacks the member, or cannot say so, does not contradict the other.
        return hidden.any(Boolean::booleanValue)
                && Both.of(side -> hidden.get(side)
                                || types.get(side).isEmpty()
                                || Lists.all(types.get(side), NeverType.class::isInstance)
                                || context.saysLess(side))
                        .all(Boolean::booleanValue);
    }
}
