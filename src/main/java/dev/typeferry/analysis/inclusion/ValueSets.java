package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Makes sets of values out of others. Sets from two of these must not be mixed. */
public final class ValueSets {
    final Formulas formulas = new Formulas();

    ValueSets() {}

    public ValueSet and(ValueSet first, ValueSet second) {
        return ValueSet.byKind(kind -> formulas.and(first.formula(kind), second.formula(kind)));
    }

    public ValueSet and(List<ValueSet> sets) {
        return combine(sets, formulas::and);
    }

    public ValueSet or(List<ValueSet> sets) {
        return combine(sets, formulas::or);
    }

    public ValueSet minus(ValueSet kept, ValueSet removed) {
        return and(kept, removed.not());
    }

    ValueSet combine(List<ValueSet> sets, Function<List<Formula>, Formula> operator) {
        return sets.size() == 1
                ? sets.get(0)
                : ValueSet.byKind(kind -> {
                    List<Formula> operands = new ArrayList<>(sets.size());
                    sets.forEach(set -> operands.add(set.formula(kind)));
                    return operator.apply(operands);
                });
    }

    /** The objects that have a member of this name, with such a value. */
    public ValueSet withMember(String name, ValueSet value) {
        return ValueSet.of(
                JsonKind.OBJECT,
                formulas.of(new Condition.Member(name, value.not())).not());
    }

    public ValueSet withoutMember(String name) {
        return ValueSet.of(JsonKind.OBJECT, formulas.of(new Condition.Has(name)).not());
    }

    /** The objects that have a member whose name is one of the strings in {@code names}, with such a value. */
    public ValueSet withMember(ValueSet names, ValueSet value) {
        return ValueSet.of(
                JsonKind.OBJECT,
                formulas.of(new Condition.Others(names.formula(JsonKind.STRING), value.not()))
                        .not());
    }

    /** The lists that have such an item at a position from {@code from} to before {@code to}. */
    public ValueSet withItem(int from, int to, ValueSet item) {
        return ValueSet.of(
                JsonKind.ARRAY,
                formulas.of(new Condition.Items(from, to, item.not())).not());
    }

    public ValueSet matching(String pattern) {
        return ValueSet.of(JsonKind.STRING, formulas.of(new Condition.Matches(pattern)));
    }

    /** The strings that are none of these names and match none of these patterns. */
    public ValueSet namesBeyond(Collection<String> names, Collection<String> patterns) {
        List<Formula> taken = new ArrayList<>(List.of(formulas.named(names)));
        patterns.forEach(pattern -> taken.add(formulas.of(new Condition.Matches(pattern))));
        return ValueSet.of(JsonKind.STRING, formulas.none(taken));
    }

    /** Exactly these values. */
    public ValueSet of(List<JsonValue> values) {
        return ValueSet.byKind(kind -> {
            List<JsonValue> own = Lists.filter(values, value -> value.kind() == kind);
            return kind == JsonKind.STRING || kind == JsonKind.NUMBER
                    ? formulas.listed(own)
                    : formulas.or(own.stream().map(this::exactly).toList());
        });
    }

    private Formula exactly(JsonValue value) {
        List<Formula> parts = new ArrayList<>();
        if (value instanceof JsonBoolean truth) {
            Formula isTrue = formulas.listed(List.of(JsonBoolean.TRUE));
            return truth.value() ? isTrue : isTrue.not();
        } else if (value instanceof JsonArray array) {
            List<JsonValue> items = array.items();
            parts.add(formulas.atLeast(items.size()));
            parts.add(formulas.atLeast(items.size() + 1L).not());
            for (int i = 0; i < items.size(); i++) {
                parts.add(formulas.of(new Condition.Items(i, i + 1, of(List.of(items.get(i))))));
            }
        } else if (value instanceof JsonObject object) {
            for (JsonMember member : object.members()) {
                parts.add(formulas.of(new Condition.Has(member.key())));
                parts.add(formulas.of(new Condition.Member(member.key(), of(List.of(member.value())))));
            }
            parts.add(formulas.atLeast(object.members().size() + 1L).not());
        }
        return formulas.and(parts);
    }
}
