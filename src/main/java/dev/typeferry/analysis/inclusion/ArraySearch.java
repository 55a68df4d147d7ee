package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;

/** Finds a list that meets plain conditions. As in {@link ObjectSearch}, a choice is never taken back. */
final class ArraySearch {
    /** Items of larger size are not kept apart by exclusion, which spells them out. */
    private static final int LARGEST_UNIQUE_ITEM = 10_000;

    /** The items from {@code from} to before {@code to}: all must fit, or as a demand, {@code count} of them. */
    private record Range(int from, int to, ValueSet values, long count) {}

    private final ValueSearch search;
    private final ValueSets sets;
    private final List<Range> limits = new ArrayList<>();
    private final List<Range> demands = new ArrayList<>();

    /** Fewer than {@code count} items may fit each of these. */
    private final List<Range> caps = new ArrayList<>();

    private final long max;
    private long min;
    private boolean unique;
    private boolean repeats;

    /** From this position on, the same conditions apply to all items. */
    private int tail;

    ArraySearch(ValueSearch search, List<Formula> plain) {
        this.search = search;
        this.sets = search.sets;
        Sizes sizes = Sizes.of(plain);
        this.min = sizes.min();
        this.max = sizes.max();
        plain.forEach(this::note);
    }

    private void note(Formula formula) {
        if (formula.condition instanceof Condition.Items items) {
            ValueSet values = formula.negated
                    ? items.value().values().not()
                    : items.value().values();
            boolean single = items.to() == items.from() + 1;
            (formula.negated && !single ? demands : limits).add(new Range(items.from(), items.to(), values, 1));
            min = formula.negated ? Math.max(min, items.from() + 1L) : min;
            tail = Math.max(tail, single ? items.to() : items.from());
        } else if (formula.condition instanceof Condition.Contains contains) {
            ValueSet values = contains.item().values();
            if (formula.negated && contains.count() == 1) {
                limits.add(new Range(0, Integer.MAX_VALUE, values.not(), 1));
            } else {
                (formula.negated ? caps : demands).add(new Range(0, Integer.MAX_VALUE, values, contains.count()));
            }
            min = formula.negated ? min : Math.max(min, contains.count());
        } else if (formula.condition instanceof Condition.Unique) {
            unique = !formula.negated;
            repeats = formula.negated;
            min = repeats ? Math.max(min, 2) : min;
        }
    }

    Answer find() {
        if (min > max || Lists.any(demands, this::isImpossible) || (repeats && cannotRepeat())) {
            return Answer.NONE;
        }
        List<ValueSet> items = new ArrayList<>();
        while (items.size() < min) {
            items.add(at(items.size()));
            if (search.find(items.get(items.size() - 1)).isNone()) {
                return Answer.NONE;
            }
        }
        if (!Lists.all(demands, demand -> meet(demand, items))) {
            return Answer.UNKNOWN;
        }
        Answer answer = assemble(items);
        // Among items that all have the same choice of values, an earlier choice cannot be in the way.
        return answer.isNone() && !(tail == 0 && demands.isEmpty()) ? Answer.UNKNOWN : answer;
    }

    private ValueSet at(int position) {
        search.steps.spend(1L + limits.size());
        return sets.and(limits.stream()
                .filter(limit -> limit.from() <= position && position < limit.to())
                .map(Range::values)
                .toList());
    }

    private boolean isImpossible(Range demand) {
        if (Lists.any(
                caps,
                cap -> cap.count() <= demand.count()
                        && search.find(sets.minus(demand.values(), cap.values()))
                                .isNone())) {
            return true;
        }
        long possible = 0;
        for (int i = 0; i <= tail && i < max && possible < demand.count(); i++) {
            if (i < tail && search.find(at(i)).isNone()) {
                break;
            } else if (i >= demand.from()
                    && !search.find(sets.and(at(i), demand.values())).isNone()) {
                possible += i < tail ? 1 : Math.min(max - tail, demand.count());
            }
        }
        return possible < demand.count();
    }

    private boolean cannotRepeat() {
        for (int second = 1; second <= tail + 1 && second < max; second++) {
            if (search.find(at(second)).isNone()) {
                break;
            }
            for (int first = 0; first < second; first++) {
                if (!search.find(sets.and(at(first), at(second))).isNone()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Narrows or adds items until enough of them fit a demand. */
    private boolean meet(Range demand, List<ValueSet> items) {
        long missing = demand.count();
        long end = Math.min(max, Math.max(items.size(), tail) + missing);
        for (int i = 0; i < end && missing > 0; i++) {
            if (i == items.size()) {
                items.add(at(i));
            }
            ValueSet narrowed = sets.and(items.get(i), demand.values());
            if (i >= demand.from() && search.find(narrowed).isFound()) {
                items.set(i, narrowed);
                missing--;
            }
        }
        return missing == 0;
    }

    private Answer assemble(List<ValueSet> items) {
        if (repeats && !repeatOne(items)) {
            return Answer.UNKNOWN;
        }
        ValueSet uncapped = sets.or(caps.stream().map(Range::values).toList()).not();
        List<JsonValue> values = new ArrayList<>();
        long size = 2;
        for (ValueSet item : items) {
            search.steps.spend(unique ? size : 1);
            ValueSet left = unique ? sets.minus(item, sets.of(values)) : item;
            Answer answer = Answer.first(List.of(sets.and(left, uncapped), left), search::find);
            if (!answer.isFound() || (unique && answer.size() > LARGEST_UNIQUE_ITEM)) {
                return answer.isNone() && !repeats ? answer : Answer.UNKNOWN;
            }
            values.add(answer.value());
            size += answer.size() + 1;
        }
        boolean overCap = Lists.any(
                caps,
                cap -> Lists.filter(
                                        values,
                                        value -> !search.membership.surely(
                                                cap.values().not(), value))
                                .size()
                        >= cap.count());
        return overCap ? Answer.UNKNOWN : Answer.of(JsonArray.of(values), size);
    }

    /** Gives two items the same set, for which the search then gives the same value. */
    private boolean repeatOne(List<ValueSet> items) {
        long end = Math.min(max, Math.max(items.size(), tail) + 2L);
        for (int second = 1; second < end; second++) {
            if (second == items.size()) {
                items.add(at(second));
            }
            for (int first = 0; first < second; first++) {
                ValueSet both = sets.and(items.get(first), items.get(second));
                if (search.find(both).isFound()) {
                    items.set(first, both);
                    items.set(second, both);
                    return true;
                }
            }
        }
        return false;
    }
}
