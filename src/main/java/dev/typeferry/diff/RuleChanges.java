package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the changes to the unions, conditions and other rules that apply to objects or lists beside their own members. */
final class RuleChanges {
    private final Walk walk;
    private final ComparisonContext context;
    private final PairPlace place;
    private final JsonKind kind;
    private final Both<List<ObjectType>> around;

    RuleChanges(Walk walk, PairPlace place, JsonKind kind, Both<List<ObjectType>> around) {
        this.walk = walk;
        this.context = walk.context;
        this.place = place;
        this.kind = kind;
        this.around = around;
    }

    void find(Both<KindShape> shapes, UnionChanges unionChanges) {
        Both<List<Type>> left =
                shapes.map(shape -> Lists.concat(Lists.concat(shape.unions, shape.rules), shape.plain(EnumType.class)));
        pairBy(left, this::valuesOf, same -> {
            if (same.all(Union.class::isInstance) && context.mayDifferInMarks(place)) {
                unionChanges.compare(same.map(Union.class::cast), around);
            }
        });
        pairBy(
                left,
                (side, rule) -> rule instanceof Union ? Union.class : null,
                unions -> unionChanges.compare(unions.map(Union.class::cast), around));
        pairBy(left, this::conditionOf, this::compareBranches);
        for (Side side : Side.values()) {
            for (Type rule : left.get(side)) {
                if (context.saysLess(side.other()) && !(rule instanceof EnumType)) {
                    walk.findings.addUnsaid(rule.span());
                    continue;
                }
                String keyword = rule instanceof Rule stated
                        ? stated.keyword()
                        : rule instanceof Union union ? (union.exclusive() ? "oneOf" : "anyOf") : "enum";
                walk.findings.addForSent(
                        place,
                        Finding.of("constraint-changed", Impact.VALUES, Wording.otherValues(side.other(), keyword))
                                .shownBy(
                                        side.other(), valuesOf(side, rule).not().only(kind))
                                .at(side, rule.span()));
            }
        }
    }

    private ValueSet valuesOf(Side side, Type rule) {
        return context.values(side, rule).only(kind);
    }

    /** The values to which a rule's first branch applies. */
    private @Nullable ValueSet conditionOf(Side side, Type rule) {
        if (rule instanceof Rule.Dependent dependent) {
            return context.sets.withMember(dependent.property(), ValueSet.ALL);
        }
        return rule instanceof Rule.Conditional conditional ? valuesOf(side, conditional.condition()) : null;
    }

    private void compareBranches(Both<Type> rules) {
        ValueSet condition = Objects.requireNonNull(conditionOf(Side.OLD, rules.old()));
        enter(
                condition,
                rules,
                rule -> rule instanceof Rule.Conditional conditional
                        ? conditional.then()
                        : ((Rule.Dependent) rule).then());
        enter(
                condition.not().only(kind),
                rules,
                rule -> rule instanceof Rule.Conditional conditional ? conditional.otherwise() : null);
    }

    private void enter(ValueSet guard, Both<Type> rules, Function<Type, @Nullable Type> branchOf) {
        Both<PairPlace.Slice> slices = Both.of(side -> new PairPlace.Slice(
                Stream.ofNullable(branchOf.apply(rules.get(side))).toList(),
                around.get(side),
                rules.get(side).span()));
        walk.enter(place.branch(guard, slices, true, context));
    }

    /** Takes out the rules that have the same key on both sides, pairing them in their order. */
    private static void pairBy(
            Both<List<Type>> left, BiFunction<Side, Type, @Nullable Object> keyOf, Consumer<Both<Type>> action) {
        Map<Object, Deque<Type>> waiting = new HashMap<>();
        left.next()
                .forEach(rule -> Stream.ofNullable(keyOf.apply(Side.NEW, rule))
                        .forEach(key -> waiting.computeIfAbsent(key, unused -> new ArrayDeque<>())
                                .add(rule)));
        Set<Type> paired = Identity.newSet();
        for (Type old : left.old()) {
            Deque<Type> rivals = waiting.get(keyOf.apply(Side.OLD, old));
            if (rivals != null && !rivals.isEmpty()) {
                Both<Type> rules = new Both<>(old, rivals.remove());
                Collections.addAll(paired, rules.old(), rules.next());
                action.accept(rules);
            }
        }
        left.old().removeIf(paired::contains);
        left.next().removeIf(paired::contains);
    }
}
