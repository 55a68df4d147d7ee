package dev.typeferry.diff;

import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.format.FormatReader.Gap;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks both sides of a pair together, as far as they differ and no other pair takes over. */
final class Walk {
    final ComparisonContext context;
    final Findings findings;

    private final Deque<PairPlace> open = new ArrayDeque<>();
    private final Set<Object> visited = new HashSet<>();
    private final Set<PairPlace> requiredMembers = Identity.newSet();

    Walk(ComparisonContext context, Findings findings) {
        this.context = context;
        this.findings = findings;
    }

    void compare(Pair pair) {
        if (OperationChanges.isBodyOnOneSide(pair, context)) {
            return;
        }
        visited.clear();
        enter(PairPlace.of(pair, context));
        while (!open.isEmpty()) {
            visit(open.remove());
        }
    }

    /** Queues a place, so that each is reached by its shortest path, and a long chain of references needs no stack. */
    void enter(PairPlace place) {
        if (!place.values().areEqual() || context.mayDifferInMarks(place)) {
            Both<List<TypeKey>> types = Both.of(side -> place.slices().get(side).types().stream()
                    .map(type -> TypeKey.identity(context.graph(side).resolve(type)))
                    .toList());
            boolean isNamed = place.slices().all(slice -> Lists.any(slice.types(), Reference.class::isInstance));
            // Two members that refer to the same types are still two members, if what differs is the type itself.
            if (visited.add(List.of(
                    types,
                    place.parties(),
                    place.values(),
                    isNamed ? place.slices().map(PairPlace.Slice::span) : ""))) {
                open.add(place);
            }
        }
    }

    void enterMember(PairPlace member, boolean isRequired) {
        if (isRequired) {
            requiredMembers.add(member);
        }
        enter(member);
    }

    private void visit(PairPlace place) {
        context.job.tick();
        noteUses(place);
        if (isAnotherPair(place)) {
            return;
        } else if (context.comparesOperations) {
            Both<Annotations> marks =
                    Both.of(side -> MemberMarks.of(place.slices().get(side).types(), context.graph(side)));
            new MemberMarks(context, findings, place, marks).reportUncompared();
        }
        Both<List<Type>> parts = Both.of(side -> new Members(context.graph(side))
                .possible(place.slices().get(side).types())
                .types());
        if (Both.of(side ->
                        Lists.any(parts.get(side), context.versions.get(side).unread()::contains))
                .any(Boolean::booleanValue)) {
            findings.addUndecided(
                    place, new Wording("unread", old -> "cannot be compared, because a part of it could not be read"));
        } else if (isCustomScalar(Side.OLD, parts) || isCustomScalar(Side.NEW, parts)) {
            findings.addUnsaid(place.slices().next().span());
            compareKinds(place, List.of(JsonKind.NULL));
        } else {
            compareKinds(place, List.of(JsonKind.values()));
        }
    }

    /** A branch has no uses of its own: they are those of the union or the rule that it is a case of. */
    private void noteUses(PairPlace place) {
        if (place.isBranch()) {
            return;
        }
        Set<Pair> used = new LinkedHashSet<>();
        for (Side side : Side.values()) {
            used.addAll(context.pairsBehind(side, place.slices().get(side).types(), InPlaceReferences::names));
        }
        used.forEach(pair -> findings.witnesses.noteUse(place, pair));
    }

    private boolean isAnotherPair(PairPlace place) {
        return place.slices().all(slice -> slice.types().size() == 1)
                && place.slices().old().types().get(0) instanceof Reference old
                && place.slices().next().types().get(0) instanceof Reference next
                && arePaired(Side.OLD, old.name(), Set.of(next.name()));
    }

    boolean arePaired(Side side, String name, Set<String> others) {
        Pair pair = context.pairing.of(side, name);
        return pair != null && others.contains(pair.get(side.other()).name());
    }

    /** GraphQL cannot say what the values of a scalar are. */
    private boolean isCustomScalar(Side side, Both<List<Type>> parts) {
        return context.lacks(side, Gap.SCALAR_VALUES) && Lists.any(parts.get(side), Rule.Not.class::isInstance);
    }

    private void compareKinds(PairPlace place, List<JsonKind> kinds) {
        Both<List<JsonKind>> lone = Both.of(side -> new ArrayList<>());
        for (JsonKind kind : kinds) {
            Both<ValueSet> values = place.values().map(set -> set.only(kind));
            boolean hasMembers = (kind == JsonKind.OBJECT || kind == JsonKind.ARRAY)
                    && values.old().mayHave(kind);
            if (values.areEqual() && !(hasMembers && context.mayDifferInMarks(place))) {
                continue;
            } else if (kind == JsonKind.NULL && isNullUnsaid(place)) {
                findings.addUnsaid(place.slices().next().span());
                continue;
            }
            Both<KindShape> whole =
                    Both.of(side -> KindShape.of(place.slices().get(side).types(), side, kind, context));
            if (values.all(set -> set.mayHave(kind))) {
                compareShapes(place, kind, whole);
                continue;
            }
            Side side = values.old().mayHave(kind) ? Side.OLD : Side.NEW;
            if ((kind == JsonKind.ARRAY && isObjectKeyword(place, side, whole.get(side)))
                    || takesAnyText(place)
                    || impliesKind(place)) {
                findings.addUnsaid(whole.get(side).span());
            } else if (!new UnionChanges(this, place, kind).addLoneKind(side, whole.get(side))) {
                lone.get(side).add(kind);
            }
        }
        if (!lone.all(List::isEmpty)) {
            addLoneKinds(place, lone);
        }
    }

    /** Parameters and forms travel as text, so code that takes any string there takes numbers and lists too. */
    private boolean takesAnyText(PairPlace place) {
        return context.isCodeOfApi(Side.NEW)
                && place.values().next().only(JsonKind.STRING).equals(ValueSet.ALL.only(JsonKind.STRING))
                && Stream.ofNullable(context.partOf(place.pair(), Side.NEW)).anyMatch(OperationPart::isText);
    }

    /** A schema that has {@code properties} but no {@code type} accepts numbers too, which no class is meant to. */
    private boolean impliesKind(PairPlace place) {
        ValueSet described = place.values().old();
        return context.isCodeOfApi(Side.NEW)
                && !described.equals(ValueSet.ALL)
                && Lists.all(List.of(JsonKind.values()), kind -> kind == JsonKind.NULL || described.mayHave(kind));
    }

    /** Code has null for whatever is absent, and its mapper's settings decide which of the two travels. */
    private boolean isNullUnsaid(PairPlace place) {
        return (context.isCodeOfApi(Side.OLD) || context.isCodeOfApi(Side.NEW)) && !requiredMembers.contains(place);
    }

    /** TypeScript's {@code object} takes lists too, but it is how people and generators write "any JSON object". */
    private boolean isObjectKeyword(PairPlace place, Side side, KindShape lists) {
        List<ObjectType> objects = KindShape.of(place.slices().get(side).types(), side, JsonKind.OBJECT, context)
                .plain(ObjectType.class);
        return context.lacks(side, Gap.ANY_OBJECT)
                && place.values().all(values -> values.mayHave(JsonKind.OBJECT))
                && objects.size() == 1
                && objects.get(0).isOpen()
                && objects.get(0).span().equals(lists.span());
    }

    private void addLoneKinds(PairPlace place, Both<List<JsonKind>> lone) {
        Both<ValueSet> focus = lone.map(
                kinds -> context.sets.or(kinds.stream().map(ValueSet.ALL::only).toList()));
        Side side = lone.old().isEmpty() ? Side.NEW : Side.OLD;
        Wording wording = lone.get(side.other()).isEmpty() && lone.get(side).size() <= 2
                ? Wording.accepted(side, phrase(lone.get(side)))
                : Wording.instead(
                        "is",
                        place.values()
                                .map(values -> phrase(Lists.filter(List.of(JsonKind.values()), values::mayHave))));
        findings.add(place, Finding.of("type-changed", Impact.VALUES, wording).shownBy(focus));
    }

    private static String phrase(List<JsonKind> kinds) {
        if (kinds.isEmpty() || kinds.size() == JsonKind.values().length) {
            return kinds.isEmpty() ? "no value" : "any value";
        }
        return kinds.stream().map(JsonKind::phrase).collect(Collectors.joining(" or "));
    }

    /** A base or a member that both sides refer to is a pair of its own, and is left out here. */
    private void compareShapes(PairPlace place, JsonKind kind, Both<KindShape> whole) {
        Both<KindShape> own = Both.of(side -> new KindShape(
                place.slices().get(side).types(),
                side,
                kind,
                name -> arePaired(side, name, whole.get(side.other()).names),
                context));
        if (own.all(KindShape::isEmpty)) {
            return;
        } else if (kind != JsonKind.OBJECT && kind != JsonKind.ARRAY) {
            new ScalarChanges(this, place, kind).find(whole);
            return;
        }
        Both<List<ObjectType>> objects = Both.of(side -> Lists.concat(
                whole.get(side).plain(ObjectType.class),
                place.slices().get(side).around()));
        UnionChanges unions = new UnionChanges(this, place, kind);
        if (unions.compareWithSingle(own)) {
            return;
        }
        if (kind == JsonKind.OBJECT) {
            new ObjectChanges(this, place, own, objects).find();
        } else {
            compareItems(place, own);
        }
        new ScalarChanges(this, place, kind).compareConstraints(own.map(shape -> shape.plain));
        new RuleChanges(this, place, kind, objects).find(own, unions);
    }

    private void compareItems(PairPlace place, Both<KindShape> shapes) {
        Both<List<ArrayType>> arrays = shapes.map(shape -> shape.plain(ArrayType.class));
        int places = Stream.concat(arrays.old().stream(), arrays.next().stream())
                .mapToInt(array -> array.prefix().size())
                .max()
                .orElse(0);
        for (int i = 0; i <= places; i++) {
            int from = i;
            int to = i < places ? i + 1 : Integer.MAX_VALUE;
            Both<List<Type>> items = Both.of(side -> {
                List<Type> own = arrays.get(side).stream()
                        .flatMap(array -> Stream.ofNullable(
                                from < array.prefix().size() ? array.prefix().get(from) : array.rest()))
                        .toList();
                return own.isEmpty() ? shapes.get(side).unevaluated : own;
            });
            enter(place.child(
                    i < places ? Integer.toString(i) : PairPlace.ANY,
                    item -> context.sets.withItem(from, to, item),
                    items,
                    items.map(Walk::spanOf),
                    context));
        }
    }

    static Span spanOf(List<? extends Type> types) {
        return types.isEmpty() ? Span.NONE : types.get(0).span();
    }
}
