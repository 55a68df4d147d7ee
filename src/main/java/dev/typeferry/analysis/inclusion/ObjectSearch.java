package dev.typeferry.analysis.inclusion;

import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds an object that meets plain conditions. Members are chosen one after another and never taken back, so where an
 * earlier choice may be what stands in the way, the answer is "unknown".
 */
final class ObjectSearch {
    /** Some members, by their names, and a set of values: those that all of them have, or that one of them must have. */
    private record Group(Formula names, ValueSet values) {}

    private record Chosen(String name, ValueSet values, Answer answer) {}

    private final ValueSearch search;
    private final Formulas formulas;
    private final Sizes sizes;
    private final Set<String> required = new LinkedHashSet<>();
    private final Set<String> absent = new HashSet<>();
    private final Map<String, List<ValueSet>> declared = new LinkedHashMap<>();
    private final List<Group> limits = new ArrayList<>();
    private final List<Group> demands = new ArrayList<>();
    private final Map<String, Chosen> members = new LinkedHashMap<>();

    ObjectSearch(ValueSearch search, List<Formula> plain) {
        this.search = search;
        this.formulas = search.formulas;
        this.sizes = Sizes.of(plain);
        plain.forEach(this::note);
    }

    private void note(Formula formula) {
        if (formula.condition instanceof Condition.Has has) {
            (formula.negated ? absent : required).add(has.name());
        } else if (formula.condition instanceof Condition.Member member) {
            ValueSet values = member.value().values();
            declared.computeIfAbsent(member.name(), name -> new ArrayList<>(2))
                    .add(formula.negated ? values.not() : values);
            if (formula.negated) {
                required.add(member.name());
            }
        } else if (formula.condition instanceof Condition.Others others) {
            note(others.names(), others.value().values(), formula.negated);
        } else if (formula.condition instanceof Condition.Names names) {
            note(names.names().values().formula(JsonKind.STRING).not(), ValueSet.NONE, formula.negated);
        }
    }

    private void note(Formula names, ValueSet values, boolean negated) {
        (negated ? demands : limits).add(new Group(names, negated ? values.not() : values));
    }

    Answer find() {
        if (Math.max(required.size(), sizes.min()) > sizes.max() || !Collections.disjoint(required, absent)) {
            return Answer.NONE;
        }
        boolean unsure = false;
        // Names with several conditions come first: that is where a contradiction is likeliest.
        for (boolean contested : List.of(true, false)) {
            for (String name : required) {
                if (declared.getOrDefault(name, List.of()).size() > 1 == contested) {
                    Chosen chosen = choose(name, ValueSet.ALL);
                    if (chosen.answer().isNone()) {
                        return Answer.NONE;
                    }
                    unsure |= !chosen.answer().isFound();
                    members.put(name, chosen);
                }
            }
        }
        Map<String, Chosen> forced = new LinkedHashMap<>(members);
        for (Group demand : demands) {
            Answer met = meet(demand, members);
            if (met.isNone()
                    && (members.equals(forced)
                            || meet(demand, new LinkedHashMap<>(forced)).isNone())) {
                return Answer.NONE;
            }
            unsure |= !met.isFound();
        }
        while (members.size() < sizes.min()) {
            Answer added = add(new Group(Formula.TRUE, ValueSet.ALL), members);
            if (!added.isFound()) {
                return added;
            }
        }
        return unsure ? Answer.UNKNOWN : assemble();
    }

    /** Changes or adds a member so that a demand is met. */
    private Answer meet(Group demand, Map<String, Chosen> present) {
        Answer changed = Answer.first(
                List.copyOf(present.values()), member -> keep(member.name(), member.values(), demand, present));
        return changed.isFound() || present.size() >= sizes.max() ? changed : changed.or(add(demand, present));
    }

    private Answer add(Group demand, Map<String, Chosen> present) {
        Set<String> taken = new LinkedHashSet<>(declared.keySet());
        taken.addAll(absent);
        taken.addAll(present.keySet());
        search.steps.spend(taken.size());
        Answer named = Answer.first(
                declared.keySet(),
                name -> absent.contains(name) || present.containsKey(name)
                        ? Answer.NONE
                        : keep(name, ValueSet.ALL, demand, present));
        return named.isFound()
                ? named
                : named.or(addUndeclared(
                        formulas.and(demand.names(), formulas.named(taken).not()), demand.values(), 0, present));
    }

    /** Tries a name inside and outside each limit's names in turn, since that decides what its value must fit. */
    private Answer addUndeclared(Formula names, ValueSet values, int limitsDecided, Map<String, Chosen> present) {
        Answer name = search.find(JsonKind.STRING, names);
        Answer value = name.isNone() ? name : search.find(values);
        if (value.isNone()) {
            return value;
        } else if (limitsDecided < limits.size()) {
            Group limit = limits.get(limitsDecided);
            return Answer.first(
                    List.of(false, true),
                    inside -> search.deeper(() -> addUndeclared(
                            formulas.and(
                                    names,
                                    inside ? limit.names() : limit.names().not()),
                            inside ? search.sets.and(values, limit.values()) : values,
                            limitsDecided + 1,
                            present)));
        } else if (!value.isFound() || !name.isFound()) {
            return Answer.UNKNOWN;
        }
        String key = ((JsonString) name.value()).value();
        present.put(key, new Chosen(key, values, value));
        return value;
    }

    private Answer keep(String name, ValueSet sofar, Group demand, Map<String, Chosen> present) {
        Answer applies = isAmong(name, demand.names());
        if (!applies.isFound()) {
            return applies;
        }
        Chosen chosen = choose(name, search.sets.and(sofar, demand.values()));
        if (chosen.answer().isFound()) {
            present.put(name, chosen);
        }
        return chosen.answer();
    }

    private Chosen choose(String name, ValueSet wanted) {
        List<ValueSet> all = new ArrayList<>(declared.getOrDefault(name, List.of()));
        boolean unsure = false;
        for (Group limit : limits) {
            Answer applies = isAmong(name, limit.names());
            if (applies.isFound()) {
                all.add(limit.values());
            }
            unsure |= applies.outcome() == Answer.Outcome.UNKNOWN;
        }
        ValueSet values = search.sets.and(search.sets.and(all), wanted);
        Answer answer = search.find(values);
        return new Chosen(name, values, unsure && answer.isFound() ? Answer.UNKNOWN : answer);
    }

    private Answer isAmong(String name, Formula names) {
        JsonString text = JsonString.of(name);
        if (search.membership.surely(names.not(), text)) {
            return Answer.NONE;
        }
        return search.membership.surely(names, text)
                ? Answer.scalar(text)
                : search.find(JsonKind.STRING, formulas.and(names, formulas.named(List.of(name))));
    }

    private Answer assemble() {
        JsonObject.Builder object = JsonObject.builder();
        long size = 2;
        Set<String> names = new LinkedHashSet<>(required);
        names.addAll(members.keySet());
        for (String name : names) {
            Answer member = Objects.requireNonNull(members.get(name)).answer();
            object.put(name, member.value());
            size += name.length() + member.size() + 4;
        }
        return Answer.of(object.build(), size);
    }
}
