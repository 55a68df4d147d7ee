package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.ObjectType.PatternProperty;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the changes to the members of an object. Writers send only declared members, and readers skip unknown ones. */
final class ObjectChanges {
    private final Walk walk;
    private final ComparisonContext context;
    private final Findings findings;
    private final PairPlace place;
    private final Both<KindShape> shapes;
    private final Both<DeclaredMembers> members;

    /** @param objects all that apply to the value, of which {@code shapes} has those that are compared here */
    ObjectChanges(Walk walk, PairPlace place, Both<KindShape> shapes, Both<List<ObjectType>> objects) {
        this.walk = walk;
        this.context = walk.context;
        this.findings = walk.findings;
        this.place = place;
        this.shapes = shapes;
        this.members = Both.of(side -> new DeclaredMembers(objects.get(side), shapes.get(side), side, context));
    }

    void find() {
        Set<String> names = new LinkedHashSet<>();
        Set<String> patterns = new LinkedHashSet<>();
        for (Side side : List.of(Side.NEW, Side.OLD)) {
            for (ObjectType object : shapes.get(side).plain(ObjectType.class)) {
                object.properties().forEach(property -> names.add(property.name()));
                names.addAll(object.alsoRequired());
                object.patterns().stream().map(PatternProperty::pattern).forEach(patterns::add);
            }
        }
        names.forEach(this::compareMember);
        for (String pattern : patterns) {
            compareOthers(
                    context.sets.and(context.sets.matching(pattern), context.sets.namesBeyond(names, List.of())),
                    members.map(each -> each.matching(pattern)),
                    "members that match " + JsonString.of(pattern));
        }
        compareOthers(context.sets.namesBeyond(names, patterns), members.map(DeclaredMembers::others), "other members");
    }

    private void compareMember(String name) {
        Both<List<Type>> types = members.map(each -> each.typesOf(name));
        Both<Boolean> required = members.map(each -> each.requires(name));
        Both<Span> spans = Both.of(
                side -> members.get(side).spanOf(name).or(shapes.get(side).span()));
        PairPlace member = place.child(name, value -> context.sets.withMember(name, value), types, spans, context);
        PairPlace whole = place.about(member);
        Both<Boolean> declared = members.map(each -> each.declares(name));
        if (declared.old() && !declared.next()) {
            removed(whole, name, member.values(), required.old());
            return;
        }
        if (declared.old() && context.comparesOperations) {
            Both<Annotations> marks = Both.of(side -> MemberMarks.of(types.get(side), context.graph(side)));
            boolean isClosed = Lists.any(members.next().others(), NeverType.class::isInstance);
            new MemberMarks(context, findings, whole.withParties(place.parties()), marks).find(required, isClosed);
        }
        Side requiring = required.old() ? Side.OLD : Side.NEW;
        boolean isFilledIn = context.isCodeOfApi(requiring)
                && context.versions.get(requiring).reading().facts().isFilledIn(spans.get(requiring));
        boolean told = !required.areEqual()
                && !isFilledIn
                && findings.add(
                        whole,
                        Finding.of(Finding.code("required", requiring), Impact.VALUES, Wording.required(requiring))
                                .shownBy(requiring.other(), context.sets.withoutMember(name))
                                .at(spans));
        if (declared.areEqual()) {
            walk.enterMember(member, required.all(Boolean::booleanValue));
        } else if (told
                || findings.add(
                        whole,
                        lone(name, member.values(), Side.NEW, Impact.HARMLESS).at(spans))) {
            findings.tolerate(place.pair());
        }
    }

    private void removed(PairPlace whole, String name, Both<ValueSet> values, boolean wasRequired) {
        boolean refused = members.next().refuses(name) && !context.saysLess(Side.NEW);
        Impact impact = new Impact(
                refused ? Severity.ERROR : Severity.WARNING,
                wasRequired && !members.next().requires(name) ? Severity.ERROR : Severity.WARNING,
                false);
        Finding finding = lone(name, values, Side.OLD, impact).at(whole.slices().map(PairPlace.Slice::span));
        findings.add(
                whole,
                impact.readers() == Severity.ERROR
                        ? finding.shownBy(Side.NEW, context.sets.withoutMember(name))
                        : finding);
    }

    private Finding lone(String name, Both<ValueSet> values, Side side, Impact impact) {
        return Finding.of(Finding.code("property", side), impact, Wording.declared(side, ""))
                .shownBy(Both.of(each -> context.sets.withMember(name, context.only(each, values))))
                .certainIf(place.exact());
    }

    /** The members that have no name of their own, and whose names are within a set. */
    private void compareOthers(ValueSet names, Both<List<Type>> types, String which) {
        PairPlace others = place.child(
                PairPlace.ANY, value -> context.sets.withMember(names, value), types, types.map(Walk::spanOf), context);
        Both<ValueSet> values = others.values();
        boolean wereDeclared =
                !values.old().equals(ValueSet.ALL) && !values.old().equals(ValueSet.NONE);
        if (values.areEqual()) {
            walk.enter(others);
        } else if (context.eitherSaysLess()
                && values.any(set -> set.equals(ValueSet.ALL) || set.equals(ValueSet.NONE))) {
            findings.addUnsaid(place.slices().next().span());
        } else if (wereDeclared && types.next().isEmpty() && members.next().namesAny()) {
            // A map has become a record, whose senders have no other members to send.
            Both<String> described = new Both<>("a type for " + which, "no type for " + which);
            findings.add(
                    place,
                    Finding.of(
                                    "constraint-changed",
                                    Impact.only(Party.READERS, Severity.WARNING),
                                    Wording.instead("has", described))
                            .shownBy(Side.NEW, context.sets.withMember(names, context.only(Side.NEW, values)))
                            .at(Side.OLD, Walk.spanOf(types.old())));
        } else if (wereDeclared) {
            walk.enter(others);
        } else {
            Side wider = values.old().equals(ValueSet.ALL) ? Side.OLD : Side.NEW;
            Both<String> described = values.map(set ->
                    (set.equals(ValueSet.ALL) ? "any " : set.equals(ValueSet.NONE) ? "no " : "a type for ") + which);
            boolean told = findings.add(
                    place,
                    Finding.of(
                                    "constraint-changed",
                                    wider == Side.OLD ? Impact.CLOSING : Impact.HARMLESS,
                                    Wording.instead("has", described))
                            .shownBy(wider, context.sets.withMember(names, context.only(wider, values)))
                            .at(Both.of(side -> Walk.spanOf(types.get(side))
                                    .or(shapes.get(side).span()))));
            if (told && wider == Side.OLD) {
                findings.tolerate(place.pair());
            }
        }
    }
}
