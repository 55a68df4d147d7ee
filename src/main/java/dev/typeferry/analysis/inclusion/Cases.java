package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves one formula. It builds a value from the plain conditions alone, and splits into cases only a choice that this
 * value misses. So the unions and conditionals that do not matter are never multiplied out.
 */
final class Cases {
    private final ValueSearch search;
    private final Formulas formulas;
    private final JsonKind kind;

    private final Set<Formula> assumed = new HashSet<>();
    private final List<Formula> trail = new ArrayList<>();
    private final List<Formula> plain = new ArrayList<>();
    private final List<Formula> choices = new ArrayList<>();
    private final Set<Formula> split = new HashSet<>();
    private final Map<String, JsonValue> tags = new HashMap<>();

    /** A choice whose cases all failed is likely to fail again, and is then best tried before the others. */
    private final Map<Formula, Integer> failures = new HashMap<>();

    Cases(ValueSearch search, JsonKind kind) {
        this.search = search;
        this.formulas = search.formulas;
        this.kind = kind;
    }

    /** A value that meets a formula, and all that is assumed so far. */
    Answer given(Formula formula) {
        int trailSize = trail.size();
        int plainSize = plain.size();
        int choicesSize = choices.size();
        Answer answer = assume(formula) ? search.deeper(this::solve) : Answer.NONE;
        while (trail.size() > trailSize) {
            assumed.remove(trail.remove(trail.size() - 1));
        }
        plain.subList(plainSize, plain.size()).clear();
        choices.subList(choicesSize, choices.size()).clear();
        return answer;
    }

    private boolean assume(Formula formula) {
        search.steps.spend(1);
        if (isRefuted(formula)) {
            return false;
        } else if (!assumed.add(formula)) {
            return true;
        }
        trail.add(formula);
        if (formula.condition instanceof Condition.All all && !formula.negated) {
            return Lists.all(all.parts(), this::assume);
        }
        boolean isChoice = formula.condition instanceof Condition.All
                || formula.condition instanceof Condition.Several
                || formula.condition instanceof Condition.Tagged;
        (isChoice ? choices : plain).add(formula);
        return true;
    }

    private boolean isRefuted(Formula formula) {
        return formula.isFalse()
                || assumed.contains(formula.not())
                || (formula.negated && formula.condition instanceof Condition.Formatted);
    }

    private Answer solve() {
        Answer candidate = build();
        Formula choice = candidate.isNone() ? null : nextChoice(candidate);
        if (choice == null) {
            return candidate;
        }
        split.add(choice);
        Answer answer = choice.condition instanceof Condition.Tagged tagged
                ? byTag(tagged, choice.negated)
                : byCase(casesOf(choice, candidate));
        split.remove(choice);
        if (answer.isNone()) {
            failures.merge(choice, 1, Integer::sum);
        }
        return answer;
    }

    /** A case about one member is first put to that member alone. Otherwise each would cost as much as the whole object. */
    private Answer byCase(List<Formula> cases) {
        Map<String, List<ValueSet>> members = assumedOfMembers();
        return Answer.first(cases, option -> {
            if (option.negated && option.condition instanceof Condition.Member member) {
                ValueSet assumed = search.sets.and(members.getOrDefault(member.name(), List.of()));
                if (search.find(search.sets.minus(assumed, member.value().values()))
                        .isNone()) {
                    return Answer.NONE;
                }
            }
            return given(option);
        });
    }

    /** By name, what each member must fit if it is there. */
    private Map<String, List<ValueSet>> assumedOfMembers() {
        Map<String, List<ValueSet>> members = new HashMap<>();
        for (Formula formula : plain) {
            if (formula.condition instanceof Condition.Member member) {
                ValueSet values = member.value().values();
                members.computeIfAbsent(member.name(), name -> new ArrayList<>(1))
                        .add(formula.negated ? values.not() : values);
            }
        }
        return members;
    }

    /** Tries each value of a tag, unless another union has settled it. */
    private Answer byTag(Condition.Tagged tagged, boolean negated) {
        Function<JsonValue, Formula> caseOf = value -> {
            Formula chosen = tagged.cases().getOrDefault(value, Formula.FALSE);
            return negated ? chosen.not() : chosen;
        };
        JsonValue settled = tags.get(tagged.name());
        if (settled != null) {
            return given(caseOf.apply(settled));
        }
        ValueSet possible = search.sets.and(assumedOfMembers().getOrDefault(tagged.name(), List.of()));
        Answer listed = Answer.first(candidates(possible, tagged.cases().keySet()), value -> {
            tags.put(tagged.name(), value);
            Answer answer = given(formulas.and(hasTag(tagged, List.of(value)), caseOf.apply(value)));
            tags.remove(tagged.name());
            return answer;
        });
        return listed.isFound() || !negated
                ? listed
                : listed.or(given(
                        hasTag(tagged, List.copyOf(tagged.cases().keySet())).not()));
    }

    /** The tags that are worth trying: a member of a union that is already assumed leaves only its own. */
    private static Collection<JsonValue> candidates(ValueSet possible, Set<JsonValue> tags) {
        return possible.listed(JsonKind.STRING)
                .filter(listed -> possible.equals(possible.only(JsonKind.STRING)))
                .<Collection<JsonValue>>map(
                        listed -> listed.stream().filter(tags::contains).toList())
                .orElse(tags);
    }

    private Formula hasTag(Condition.Tagged tagged, List<JsonValue> values) {
        return search.sets.withMember(tagged.name(), search.sets.of(values)).formula(JsonKind.OBJECT);
    }

    private Answer build() {
        search.steps.spend(plain.size());
        Answer answer = switch (kind) {
            case NULL -> Answer.scalar(JsonNull.NULL);
            case BOOLEAN -> search.membership.firstThatMeets(List.of(JsonBoolean.FALSE, JsonBoolean.TRUE), plain);
            case NUMBER -> new NumberSearch(search, plain).find();
            case STRING -> new StringSearch(search, plain).find();
            case ARRAY -> new ArraySearch(search, plain).find();
            case OBJECT -> new ObjectSearch(search, plain).find();
        };
        boolean unsure = Lists.any(
                plain,
                formula ->
                        formula.condition instanceof Condition.Opaque opaque && (formula.negated || !opaque.assumed()));
        return unsure && answer.isFound() ? Answer.UNKNOWN : answer;
    }

    /** Of the choices that the candidate misses: one with a single case left, or the one that failed most, or the latest. */
    private @Nullable Formula nextChoice(Answer candidate) {
        Formula best = null;
        for (int i = choices.size() - 1; i >= 0; i--) {
            Formula choice = choices.get(i);
            search.steps.spend(1);
            if (split.contains(choice) || isMet(choice, candidate)) {
                continue;
            }
            if (choice.condition instanceof Condition.All all && openCases(all).size() <= 1) {
                return choice;
            } else if (choice.condition instanceof Condition.Tagged tagged && tags.containsKey(tagged.name())) {
                return choice;
            } else if (best == null || failures.getOrDefault(choice, 0) > failures.getOrDefault(best, 0)) {
                best = choice;
            }
        }
        return best;
    }

    private boolean isMet(Formula formula, Answer candidate) {
        return (formula.negated
                        && formula.condition instanceof Condition.All all
                        && Lists.any(all.parts(), part -> assumed.contains(part.not())))
                || (candidate.isFound() && search.membership.surely(formula, candidate.value()));
    }

    private List<Formula> openCases(Condition.All negated) {
        search.steps.spend(negated.parts().size() / 8);
        return Lists.filter(Formulas.negations(negated.parts()), option -> !isRefuted(option));
    }

    private List<Formula> casesOf(Formula choice, Answer candidate) {
        if (choice.condition instanceof Condition.All all) {
            return openCases(all).stream()
                    .sorted(Comparator.comparingInt(Cases::effort))
                    .toList();
        }
        // Whether several members hold is split on one member, at best one that the candidate meets.
        List<Formula> rest = new ArrayList<>(((Condition.Several) choice.condition).members());
        search.steps.spend(rest.size());
        Formula pivot = rest.stream()
                .filter(member -> !isMet(member.not(), candidate))
                .findFirst()
                .orElse(rest.get(0));
        rest.remove(pivot);
        Formula another = formulas.or(rest);
        Formula several = formulas.several(rest);
        return List.of(
                formulas.and(pivot, choice.negated ? another.not() : another),
                formulas.and(pivot.not(), choice.negated ? several.not() : several));
    }

    /** Cases that need no nested object come first, since they make for small values. */
    private static int effort(Formula formula) {
        if (formula.condition instanceof Condition.Member member) {
            ValueSet values = member.value().values();
            return values.mayHave(JsonKind.OBJECT) || values.mayHave(JsonKind.ARRAY) ? 2 : 1;
        }
        return formula.condition instanceof Condition.Has ? 0 : 2;
    }
}
