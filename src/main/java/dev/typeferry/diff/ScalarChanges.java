package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.format.FormatReader.Gap;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the changes to listed values, to {@code integer} and to constraints, for values of one kind. */
final class ScalarChanges {
    private final ComparisonContext context;
    private final Findings findings;
    private final PairPlace place;
    private final JsonKind kind;
    private final Both<ValueSet> values;

    /** For each side, the values that a finding or a silence of the other format has accounted for. */
    private final Both<List<ValueSet>> covered = Both.of(side -> new ArrayList<>());

    ScalarChanges(Walk walk, PairPlace place, JsonKind kind) {
        this.context = walk.context;
        this.findings = walk.findings;
        this.place = place;
        this.kind = kind;
        this.values = place.values().map(set -> set.only(kind));
    }

    void find(Both<KindShape> shapes) {
        Both<List<Type>> parts = shapes.map(KindShape::possible);
        if (kind == JsonKind.BOOLEAN || values.all(set -> set.listed(kind).isPresent())) {
            compareLists(parts);
            return;
        }
        compareIntegers(parts);
        compareConstraints(parts);
        for (Side side : Side.values()) {
            Optional<Set<JsonValue>> limit = values.get(side.other()).listed(kind);
            if (limit.isEmpty()
                    && context.saysLess(side)
                    && !shapes.get(side.other()).rules.isEmpty()) {
                findings.addUnsaid(shapes.get(side.other()).span());
            } else {
                Finding rest = limit.isPresent()
                        ? Finding.of(
                                "constraint-changed",
                                Impact.VALUES,
                                Wording.instead("is", Both.of(side, kind.phrase(), listing(limit.get()))))
                        : Finding.of("constraint-changed", Impact.VALUES, Wording.otherValues(side, null));
                findings.add(
                        place,
                        rest.shownBy(side, context.sets.minus(values.get(side), context.sets.or(covered.get(side))))
                                .at(shapes.map(KindShape::span)));
            }
        }
    }

    private static String listing(Set<JsonValue> values) {
        return values.size() == 1 ? values.iterator().next().toString() : "one of " + values.size() + " listed values";
    }

    private void compareLists(Both<List<Type>> parts) {
        for (Side side : Side.values()) {
            Map<JsonValue, Span> spans = new HashMap<>();
            parts.get(side).stream()
                    .filter(EnumType.class::isInstance)
                    .flatMap(part -> ((EnumType) part).members().stream())
                    .forEach(member ->
                            spans.putIfAbsent(member.value(), member.meta().span()));
            ValueSet lone = context.only(side, values);
            Collection<JsonValue> candidates = kind == JsonKind.BOOLEAN
                    ? List.of(JsonBoolean.FALSE, JsonBoolean.TRUE)
                    : lone.listed(kind).orElse(Set.of());
            for (JsonValue value : candidates) {
                findings.add(
                        place,
                        Finding.of(
                                        Finding.code("value", side),
                                        Impact.CHOICES,
                                        Wording.accepted(side, value.toString()))
                                .shownBy(side, context.sets.of(List.of(value)))
                                .at(Both.of(
                                        side,
                                        spans.getOrDefault(value, Span.NONE),
                                        Walk.spanOf(parts.get(side.other())))));
            }
        }
    }

    private void compareIntegers(Both<List<Type>> parts) {
        Both<List<Type>> integers =
                parts.map(types -> Lists.filter(types, type -> type instanceof NumberType number && number.integer()));
        if (!integers.map(List::isEmpty).areEqual()) {
            Side wider = integers.old().isEmpty() ? Side.OLD : Side.NEW;
            ValueSet fractions = context.values(wider, new NumberType(true, List.of(), Meta.NONE))
                    .not()
                    .only(kind);
            covered.get(wider).add(fractions);
            if (context.lacks(wider, Gap.INTEGERS)) {
                findings.addUnsaid(Walk.spanOf(integers.get(wider.other())));
            } else {
                findings.add(
                        place,
                        Finding.of(
                                        "type-changed",
                                        Impact.VALUES,
                                        Wording.instead("is", Both.of(wider, "a number", "an integer")))
                                .shownBy(wider, fractions)
                                .at(parts.map(Walk::spanOf)));
            }
        }
    }

    void compareConstraints(Both<List<Type>> parts) {
        for (Keyword keyword : Keyword.values()) {
            Both<List<Constraint>> stated = parts.map(types -> types.stream()
                    .flatMap(type -> type.constraints().stream())
                    .filter(constraint -> constraint.keyword() == keyword)
                    .toList());
            Both<Set<JsonValue>> settings = stated.map(
                    list -> list.stream().map(Constraint::value).collect(Collectors.toCollection(LinkedHashSet::new)));
            if (!settings.areEqual()) {
                Both<Span> spans = Both.of(side -> stated.get(side).stream()
                        .filter(constraint -> !settings.get(side.other()).contains(constraint.value()))
                        .map(Constraint::span)
                        .findFirst()
                        .orElse(Walk.spanOf(parts.get(side))));
                compare(keyword, stated, settings.map(set -> describe(keyword, set)), spans);
            }
        }
    }

    private void compare(Keyword keyword, Both<List<Constraint>> stated, Both<String> described, Both<Span> spans) {
        Type any = Types.allOfKind(kind, Meta.NONE);
        Both<ValueSet> beyondOther =
                Both.of(side -> context.values(side, Types.withConstraints(any, stated.get(side.other())))
                        .not()
                        .only(kind));
        Side silent = stated.old().isEmpty() ? Side.OLD : Side.NEW;
        Finding finding = Finding.of("constraint-changed", Impact.VALUES, Wording.instead("has", described))
                .shownBy(beyondOther);
        // Code cannot help having a format: each of its numbers has a size.
        boolean isImplied = keyword == Keyword.FORMAT && kind == JsonKind.NUMBER && context.isCodeOfApi(silent.other());
        if (stated.get(silent).isEmpty() && (context.saysLess(silent) || isImplied)) {
            findings.addUnsaid(spans.get(silent.other()));
        } else if (keyword == Keyword.FORMAT) {
            findings.add(
                    place,
                    Finding.of("format-changed", Impact.DOUBTFUL, finding.wording())
                            .at(spans)
                            .certainIf(place.exact()));
        } else {
            findings.add(place, finding.at(spans));
        }
        for (Side side : Side.values()) {
            covered.get(side).add(beyondOther.get(side));
        }
    }

    private static String describe(Keyword keyword, Set<JsonValue> settings) {
        return settings.isEmpty()
                ? "no " + keyword.id()
                : keyword.id() + " "
                        + settings.stream().map(JsonValue::toString).collect(Collectors.joining(" and "));
    }
}
