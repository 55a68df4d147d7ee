package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Makes formulas in a normal form, in which order, nesting and repetition do not count. */
final class Formulas {
    private static final Comparator<Formula> BY_ID = Comparator.comparingInt(formula -> formula.id);

    private final Map<Condition, Formula> made = new HashMap<>();

    Formula of(Condition condition) {
        return made.computeIfAbsent(condition, unused -> new Formula(2 * made.size() + 2, condition));
    }

    Formula listed(Collection<? extends JsonValue> values) {
        return values.isEmpty() ? Formula.FALSE : of(new Condition.Listed(new LinkedHashSet<>(values)));
    }

    Formula named(Collection<String> names) {
        return listed(names.stream().map(JsonString::of).toList());
    }

    Formula atLeast(long size) {
        return size <= 0 ? Formula.TRUE : of(new Condition.AtLeast(size));
    }

    Formula and(Formula first, Formula second) {
        return first.isTrue() ? second : second.isTrue() ? first : and(List.of(first, second));
    }

    Formula and(List<Formula> operands) {
        Set<Formula> parts = new TreeSet<>(BY_ID);
        for (Formula operand : operands) {
            if (operand.isFalse()) {
                return operand;
            }
            parts.addAll(operand.conjuncts());
        }
        joinLists(parts);
        if (parts.contains(Formula.FALSE) || Lists.any(operands, operand -> parts.contains(operand.not()))) {
            return Formula.FALSE;
        } else if (parts.size() <= 1) {
            return parts.isEmpty() ? Formula.TRUE : parts.iterator().next();
        }
        return of(new Condition.All(List.copyOf(parts)));
    }

    Formula or(List<Formula> operands) {
        return none(operands).not();
    }

    Formula none(List<Formula> operands) {
        return and(negations(operands));
    }

    Formula exactlyOne(List<Formula> operands) {
        return and(or(operands), several(operands).not());
    }

    Formula several(List<Formula> operands) {
        List<Formula> members = operands.stream()
                .filter(member -> !member.isFalse())
                .sorted(BY_ID)
                .toList();
        if (members.size() < 2 || areDisjointLists(members)) {
            return Formula.FALSE;
        }
        return members.size() == 2 ? and(members) : of(new Condition.Several(members));
    }

    /** A {@code oneOf} of constants is how a documented enum is written, and may have thousands. */
    private static boolean areDisjointLists(List<Formula> members) {
        Set<JsonValue> seen = new HashSet<>();
        return Lists.all(
                members,
                member -> member.listed()
                        .filter(values -> values.stream().allMatch(seen::add))
                        .isPresent());
    }

    static List<Formula> negations(List<Formula> formulas) {
        return Lists.map(formulas, Formula::not);
    }

    /** Makes one list of all the lists of allowed and of forbidden values. */
    private void joinLists(Set<Formula> parts) {
        List<Formula> lists = Lists.filter(List.copyOf(parts), part -> part.condition instanceof Condition.Listed);
        if (lists.size() < 2) {
            return;
        }
        lists.forEach(parts::remove);
        Optional<Formula> shortest = lists.stream()
                .filter(list -> !list.negated)
                .min(Comparator.comparingInt(list -> valuesOf(list).size()));
        if (shortest.isEmpty()) {
            parts.add(listed(lists.stream()
                            .flatMap(list -> valuesOf(list).stream())
                            .toList())
                    .not());
            return;
        }
        parts.add(listed(valuesOf(shortest.get()).stream()
                .filter(value -> Lists.all(lists, list -> valuesOf(list).contains(value) != list.negated))
                .toList()));
    }

    private static Set<JsonValue> valuesOf(Formula list) {
        return ((Condition.Listed) list.condition).values();
    }
}
