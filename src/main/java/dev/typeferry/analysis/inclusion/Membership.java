package dev.typeferry.analysis.inclusion;

import dev.typeferry.regex.Regex;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;

/** Tells whether a given value meets a formula. Where it cannot tell, the value meets neither it nor its negation. */
final class Membership {
    private static final int DEEPEST = 64;

    private final SearchBudget steps;
    private final int deepestPattern;
    private final Map<String, Regex> patterns = new HashMap<>();

    Membership(SearchBudget steps, int deepestPattern) {
        this.steps = steps;
        this.deepestPattern = deepestPattern;
    }

    Regex regex(String pattern) {
        try {
            return patterns.computeIfAbsent(pattern, unused -> Regex.compile(pattern, deepestPattern));
        } catch (PatternSyntaxException nestsTooDeep) {
            throw new SearchBudget.Spent();
        }
    }

    /** The first scalar that meets plain conditions: if possible one that also has their formats. */
    Answer firstThatMeets(Collection<? extends JsonValue> values, List<Formula> plain) {
        List<Formula> binding = Lists.filter(
                plain,
                formula -> !(formula.condition instanceof Condition.Formatted
                        || formula.condition instanceof Condition.Opaque));
        for (List<Formula> conditions : binding.size() == plain.size() ? List.of(plain) : List.of(plain, binding)) {
            for (JsonValue value : values) {
                if (Lists.all(conditions, formula -> surely(formula, value))) {
                    return Answer.scalar(value);
                }
            }
        }
        return Answer.NONE;
    }

    boolean surely(ValueSet set, JsonValue value) {
        return surely(set.formula(value.kind()), value);
    }

    boolean surely(Formula formula, JsonValue value) {
        return surely(formula, value, 0);
    }

    private boolean surely(Formula formula, JsonValue value, int depth) {
        steps.spend(1);
        Condition condition = formula.condition;
        boolean negated = formula.negated;
        if (condition instanceof Condition.All all) {
            return every(all.parts(), negated, part -> surely(negated ? part.not() : part, value, depth));
        } else if (condition instanceof Condition.Several several) {
            return atLeast(
                    2, several.members(), negated, member -> surely(negated ? member.not() : member, value, depth));
        } else if (condition instanceof Condition.Opaque opaque) {
            return opaque.assumed() && !negated;
        } else if (condition instanceof Condition.Formatted formatted) {
            return !negated && hasFormat(value, formatted.format());
        } else if (value instanceof JsonObject object) {
            return depth < DEEPEST && ofObject(condition, negated, object, depth + 1);
        } else if (value instanceof JsonArray array) {
            return depth < DEEPEST && ofItems(condition, negated, array.items(), depth + 1);
        }
        return ofScalar(condition, value) != negated;
    }

    private boolean ofObject(Condition condition, boolean negated, JsonObject object, int depth) {
        if (condition instanceof Condition.Member member) {
            JsonValue value = object.get(member.name());
            return value == null ? !negated : fits(member.value(), negated, value, depth);
        } else if (condition instanceof Condition.Tagged tagged) {
            Formula chosen = tagged.cases().getOrDefault(object.get(tagged.name()), Formula.FALSE);
            return surely(negated ? chosen.not() : chosen, object, depth);
        } else if (condition instanceof Condition.Others others) {
            return every(
                    object.members(),
                    negated,
                    member -> surely(others.names(), JsonString.of(member.key()), depth)
                            ? fits(others.value(), negated, member.value(), depth)
                            : !negated);
        } else if (condition instanceof Condition.Names names) {
            return every(
                    object.members(),
                    negated,
                    member -> fits(names.names(), negated, JsonString.of(member.key()), depth));
        }
        return negated
                != (condition instanceof Condition.Has has
                        ? object.has(has.name())
                        : object.members().size() >= ((Condition.AtLeast) condition).size());
    }

    private boolean ofItems(Condition condition, boolean negated, List<JsonValue> items, int depth) {
        if (condition instanceof Condition.Items range) {
            return every(
                    items.subList(Math.min(range.from(), items.size()), Math.min(range.to(), items.size())),
                    negated,
                    item -> fits(range.value(), negated, item, depth));
        } else if (condition instanceof Condition.Contains contains) {
            return atLeast(contains.count(), items, negated, item -> fits(contains.item(), negated, item, depth));
        } else if (condition instanceof Condition.AtLeast least) {
            return negated != items.size() >= least.size();
        }
        items.forEach(this::payFor);
        return negated != (new HashSet<>(items).size() == items.size());
    }

    /** Values share their parts, so one may be vast when it is spelled out, as hashing does. */
    private void payFor(JsonValue value) {
        steps.spend(1);
        if (value instanceof JsonArray array) {
            array.items().forEach(this::payFor);
        } else if (value instanceof JsonObject object) {
            object.members().forEach(member -> payFor(member.value()));
        }
    }

    private boolean ofScalar(Condition condition, JsonValue value) {
        if (condition instanceof Condition.Listed listed) {
            return listed.values().contains(value);
        } else if (value instanceof JsonString string) {
            String text = string.value();
            return condition instanceof Condition.Matches matches
                    ? regex(matches.pattern()).isFoundIn(text, steps)
                    : text.codePointCount(0, text.length()) >= ((Condition.AtLeast) condition).size();
        } else if (condition instanceof Condition.Above above) {
            return ((JsonNumber) value).compareTo(above.bound()) > (above.orEqual() ? -1 : 0);
        }
        BigDecimal factor = NumberSearch.tame(((Condition.MultipleOf) condition).factor());
        return NumberSearch.tame((JsonNumber) value).remainder(factor).signum() == 0;
    }

    private boolean hasFormat(JsonValue value, String format) {
        FormatSamples.Sample sample = FormatSamples.of(format);
        return sample == null
                || !(value instanceof JsonString text)
                || regex(sample.pattern()).isFoundIn(text.value(), steps);
    }

    private boolean fits(Condition.Child child, boolean negated, JsonValue value, int depth) {
        Formula formula = child.values().formula(value.kind());
        return surely(negated ? formula.not() : formula, value, depth);
    }

    /** "All hold", or negated, "one fails". The test tells whether a part surely holds, or negated, surely fails. */
    private static <T> boolean every(List<T> parts, boolean negated, Predicate<T> test) {
        return negated ? Lists.any(parts, test) : Lists.all(parts, test);
    }

    /** "At least so many hold", or negated, "fewer do", with a test as for {@link #every}. */
    private static <T> boolean atLeast(long count, List<T> parts, boolean negated, Predicate<T> test) {
        int sure = Lists.filter(parts, test).size();
        return negated ? parts.size() - sure < count : sure >= count;
    }
}
