package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a question about one member of an object down to that member and the required ones. Otherwise each of a wide
 * object's changes would cost as much as all its members.
 */
public final class MemberFocus {

    /**
     * The conditions on an object.
     *
     * @param optional by name, those that any object without that member meets
     */
    private record Conditions(Set<String> required, Map<String, List<Formula>> optional, List<Formula> rest) {
        List<Formula> about(String name) {
            return Lists.concat(rest, optional.getOrDefault(name, List.of()));
        }
    }

    private final ValueSets sets;
    private final Map<Formula, Conditions> sorted = new HashMap<>();
    private final Map<ValueSet, Boolean> plain = new HashMap<>();

    public MemberFocus(ValueSets sets) {
        this.sets = sets;
    }

    /** A part of {@code kept} minus {@code removed}, with the values that differ by this member and have no other optional one. */
    public ValueSet minus(ValueSet kept, ValueSet removed, String name) {
        Conditions own = conditionsOf(kept);
        if (own.optional().size() <= own.rest().size()) {
            return sets.minus(kept, removed);
        }
        Formulas formulas = sets.formulas;
        Formula allowed = formulas.named(Lists.concat(List.copyOf(own.required()), List.of(name)));
        Formula noOthers = formulas.of(new Condition.Others(allowed.not(), ValueSet.NONE));
        Formula refused = formulas.and(conditionsOf(removed).about(name)).not();
        return ValueSet.of(JsonKind.OBJECT, formulas.and(Lists.concat(own.about(name), List.of(noOthers, refused))));
    }

    /** Whether no rule ties the members of its objects, or the items of its lists, to each other. */
    public boolean isPlain(ValueSet set) {
        return plain.computeIfAbsent(
                set, unused -> isPlain(set.formula(JsonKind.OBJECT)) && isPlain(set.formula(JsonKind.ARRAY)));
    }

    private static boolean isPlain(Formula whole) {
        List<Formula> rest = Lists.filter(
                whole.conjuncts(),
                part -> part.negated
                        || !(part.condition instanceof Condition.Has
                                || part.condition instanceof Condition.Member
                                || part.condition instanceof Condition.Items));
        return whole.isFalse()
                || rest.isEmpty()
                || (rest.size() == 1 && !rest.get(0).negated && rest.get(0).condition instanceof Condition.Others);
    }

    private Conditions conditionsOf(ValueSet set) {
        return sorted.computeIfAbsent(set.formula(JsonKind.OBJECT), MemberFocus::sort);
    }

    private static Conditions sort(Formula whole) {
        Conditions conditions = new Conditions(new LinkedHashSet<>(), new HashMap<>(), new ArrayList<>());
        for (Formula part : whole.conjuncts()) {
            if (!part.negated && part.condition instanceof Condition.Has has) {
                conditions.required().add(has.name());
            }
        }
        for (Formula part : whole.conjuncts()) {
            if (!part.negated
                    && part.condition instanceof Condition.Member member
                    && !conditions.required().contains(member.name())) {
                conditions
                        .optional()
                        .computeIfAbsent(member.name(), unused -> new ArrayList<>(1))
                        .add(part);
            } else {
                conditions.rest().add(part);
            }
        }
        return conditions;
    }
}
