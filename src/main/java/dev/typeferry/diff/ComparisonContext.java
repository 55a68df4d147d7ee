package dev.typeferry.diff;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.Inclusion;
import dev.typeferry.analysis.inclusion.MemberFocus;
import dev.typeferry.analysis.inclusion.TextValues;
import dev.typeferry.analysis.inclusion.TextValues.Manner;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.analysis.inclusion.ValueSets;
import dev.typeferry.format.FormatReader.Gap;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parts of one comparison share: the two versions, their pairs, and the questions that can be put about them. */
final class ComparisonContext {
    final Both<Version> versions;
    final Pairing pairing;
    final Job job;
    final boolean comparesOperations;

    /** For what the comparison reports at a place of one side. */
    final Both<Job> notes;

    /** The pairs that may differ, each after those that it uses. Only their types can be asked about. */
    final List<Pair> changed;

    final ValueSets sets;
    private final Unchanged unchanged;
    private final Inclusion inclusion;
    private final TextValues texts;
    private final MemberFocus memberFocus;
    private final Map<Both<ValueSet>, ValueSet> differences = new HashMap<>();
    private final Map<List<Object>, ValueSet> readAsText = new HashMap<>();
    private @Nullable Map<Pair, List<Pair>> users;

    ComparisonContext(Both<Version> versions, Pairing pairing, Job job) {
        this.versions = versions;
        this.pairing = pairing;
        this.job = job;
        this.notes = Both.of(side -> job.withSameDeadline());
        this.comparesOperations = versions.all(Version::hasOperations);
        this.unchanged = new Unchanged(versions, pairing, comparesOperations);
        this.changed = unchanged.allOthers();
        Both<Inclusion.Subject> subjects = Both.of(side -> new Inclusion.Subject(
                graph(side),
                changed.stream().map(pair -> pair.get(side).name()).toList(),
                versions.get(side).unread()::contains));
        this.inclusion = new Inclusion(subjects.old(), subjects.next(), job);
        this.sets = inclusion.sets();
        this.texts = new TextValues(inclusion);
        this.memberFocus = new MemberFocus(sets);
    }

    Graph graph(Side side) {
        return versions.get(side).graph();
    }

    @Nullable
    OperationPart partOf(Pair pair, Side side) {
        return versions.get(side).parts().get(pair.get(side).name());
    }

    /** Whether {@link MemberMarks} may find something at a place, or inside it. */
    boolean mayDifferInMarks(PairPlace place) {
        return comparesOperations && !areWrittenAlike(place.slices().map(PairPlace.Slice::types));
    }

    boolean areWrittenAlike(Both<List<Type>> types) {
        return unchanged.holdsFor(types);
    }

    /** The pairs that refer to a changed one on either side, directly or through types that have no pair. */
    List<Pair> usersOf(Pair pair) {
        if (users == null) {
            users = findUsers();
        }
        return users.getOrDefault(pair, List.of());
    }

    private Map<Pair, List<Pair>> findUsers() {
        Map<Pair, List<Pair>> found = new HashMap<>();
        for (Side side : Side.values()) {
            for (Pair user : changed) {
                pairsBehind(side, List.of(user.get(side).type()), Types::referencedNames)
                        .forEach(used -> found.computeIfAbsent(used, unused -> new ArrayList<>())
                                .add(user));
            }
        }
        return found;
    }

    /** The pairs that some types of one side refer to, directly or through types that have no pair. */
    List<Pair> pairsBehind(Side side, List<Type> types, Function<Type, Set<String>> references) {
        List<String> names =
                types.stream().flatMap(type -> references.apply(type).stream()).toList();
        return Dependencies.reach(names, name -> {
                    job.tick();
                    return pairing.of(side, name) == null
                            ? references.apply(graph(side).get(name).type())
                            : Set.of();
                })
                .stream()
                .flatMap(name -> Stream.ofNullable(pairing.of(side, name)))
                .toList();
    }

    /** What reading and comparing reported about one side. */
    List<Diagnostic> diagnostics(Side side) {
        return Lists.map(
                Lists.concat(versions.get(side).diagnostics(), notes.get(side).diagnostics()),
                diagnostic -> diagnostic.onSide(side.id()));
    }

    /** The place for what a whole document lacks. */
    Span startOf(Side side) {
        return versions.get(side).reading().source().span(0, 0);
    }

    boolean isAcrossFormats() {
        return !versions.map(Version::format).areEqual();
    }

    /** Whether a side lacks words for the bounds, patterns and rules that the other may have. */
    boolean saysLess(Side side) {
        return lacks(side, Gap.CONSTRAINTS);
    }

    /** Whether a side's format has no words for something, and the other side is in another format. */
    boolean lacks(Side side, Gap gap) {
        return isAcrossFormats() && versions.get(side).lacks(gap);
    }

    /** Whether a side is the code behind the API that the other describes. */
    boolean isCodeOfApi(Side side) {
        return comparesOperations && lacks(side, Gap.WHOLE_API);
    }

    boolean eitherSaysLess() {
        return saysLess(Side.OLD) || saysLess(Side.NEW);
    }

    ValueSet values(Side side, Type type) {
        return (side == Side.OLD ? inclusion.first() : inclusion.second()).of(type);
    }

    /** The values that fit all of some types. */
    ValueSet values(Side side, List<Type> types) {
        return sets.and(types.stream().map(type -> values(side, type)).toList());
    }

    /** The values that only one side has. */
    ValueSet only(Side side, Both<ValueSet> values) {
        return differences.computeIfAbsent(
                Both.of(side, values.old(), values.next()), both -> sets.minus(both.old(), both.next()));
    }

    /** Some of the values that only one side has: the plainest of those that differ by a member. */
    ValueSet onlyBy(String member, Side side, Both<ValueSet> values) {
        return memberFocus.minus(values.get(side), values.get(side.other()), member);
    }

    /** Whether a set has values, and no rule ties their members or items to each other. */
    boolean isPlain(ValueSet values) {
        return memberFocus.isPlain(values)
                && Lists.all(
                        List.of(JsonKind.OBJECT, JsonKind.ARRAY),
                        kind -> !values.mayHave(kind) || find(values.only(kind)).isFound());
    }

    /** The values that a part sends as a text which is read as one of some values: of a member, or else of the whole. */
    ValueSet readAs(ValueSet accepted, OperationPart sender, @Nullable String member) {
        if (member != null) {
            Manner manner = sender.mannerOf(member);
            return manner == null ? accepted : texts.readAs(accepted, manner);
        }
        return readAsText.computeIfAbsent(
                List.of(accepted, sender.exchange(), sender.nameUnder("")),
                unused -> texts.withMembersReadAs(accepted, sender::mannerOf));
    }

    Answer find(ValueSet set) {
        return inclusion.find(set);
    }
}
