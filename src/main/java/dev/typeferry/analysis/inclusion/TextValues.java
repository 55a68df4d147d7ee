package dev.typeferry.analysis.inclusion;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Widens a set to all values that travel as the same text as one of its own. In {@code ?id=7}, nothing tells the number
 * from the string, or from a list of one.
 */
public final class TextValues {
    /** A longer number shows only that a format such as {@code int64} is not enforced. */
    private static final int LONGEST_NUMBER = 15;

    /**
     * What a style does beyond single values.
     *
     * @param joinsLists whether a whole list is one text, as in {@code 1,2}
     * @param spreadsObjects whether the members of an object are text too, and not JSON
     */
    public record Manner(boolean joinsLists, boolean spreadsObjects) {}

    /** Some values of one kind, and the values of another kind that are spelled as those are. */
    private record Twins(JsonKind kind, ValueSet own, ValueSet others) {}

    private final Inclusion inclusion;
    private final ValueSets sets;
    private final Formulas formulas;
    private final List<Twins> twins = new ArrayList<>();
    private final Map<List<Object>, ValueSet> widened = new HashMap<>();

    public TextValues(Inclusion inclusion) {
        this.inclusion = inclusion;
        this.sets = inclusion.sets();
        this.formulas = sets.formulas;
        Formula whole = formulas.of(new Condition.MultipleOf(JsonNumber.of(1)));
        Formula positive = formulas.of(new Condition.Above(JsonNumber.of(0), false));
        Formula negative =
                formulas.of(new Condition.Above(JsonNumber.of(0), true)).not();
        addTwins(JsonKind.NUMBER, formulas.listed(List.of(JsonNumber.of(0))), "0");
        addTwins(JsonKind.NUMBER, formulas.and(whole, positive), "[1-9][0-9]*");
        addTwins(JsonKind.NUMBER, formulas.and(whole, negative), "-[1-9][0-9]*");
        addTwins(JsonKind.NUMBER, whole.not(), "-?(0|[1-9][0-9]*)\\.[0-9]*[1-9]");
        Formula isTrue = formulas.listed(List.of(JsonBoolean.TRUE));
        addTwins(JsonKind.BOOLEAN, isTrue, "true");
        addTwins(JsonKind.BOOLEAN, isTrue.not(), "false");
    }

    private void addTwins(JsonKind kind, Formula values, String pattern) {
        ValueSet texts = sets.matching("^" + pattern + "$");
        twins.add(new Twins(kind, ValueSet.of(kind, values), texts));
        twins.add(new Twins(JsonKind.STRING, texts, ValueSet.of(kind, values)));
    }

    /** The values that are read as one that a parameter or a field accepts. Null is among them, since it is not sent. */
    public ValueSet readAs(ValueSet accepted, Manner manner) {
        List<Object> key = List.of(accepted, manner);
        ValueSet known = widened.get(key);
        if (known == null) {
            known = widen(accepted, manner);
            widened.put(key, known);
        }
        return known;
    }

    /** The same for the members of objects. {@code manners} gives null for a member that is no text. */
    public ValueSet withMembersReadAs(ValueSet accepted, Function<String, @Nullable Manner> manners) {
        return ValueSet.of(JsonKind.OBJECT, mapChildren(accepted.formula(JsonKind.OBJECT), (name, child) -> {
            Manner manner = manners.apply(name);
            return manner == null ? child : readAs(child, manner);
        }));
    }

    private ValueSet widen(ValueSet accepted, Manner manner) {
        ValueSet scalars = scalars(accepted);
        Formula lists = accepted.formula(JsonKind.ARRAY);
        Formula ofOne = formulas.and(formulas.atLeast(2).not(), formulas.of(new Condition.Items(0, 1, scalars)));
        boolean takesAnyText = accepted.formula(JsonKind.STRING).isTrue();
        Formula listsRead = manner.joinsLists && takesAnyText
                ? Formula.TRUE
                : formulas.or(List.of(ofOne, mapChildren(lists, (name, item) -> scalars(item))));
        ValueSet objects = manner.spreadsObjects
                ? withMembersReadAs(accepted, name -> new Manner(manner.joinsLists, false))
                : accepted.only(JsonKind.OBJECT);
        return sets.or(List.of(scalars, scalars(onlyItems(lists)), ValueSet.of(JsonKind.ARRAY, listsRead), objects));
    }

    /** The scalars that a list may have as its only item. */
    private ValueSet onlyItems(Formula lists) {
        Formula ofOne = formulas.and(
                List.of(lists, formulas.atLeast(1), formulas.atLeast(2).not()));
        if (inclusion.find(ValueSet.of(JsonKind.ARRAY, ofOne)).isNone()) {
            return ValueSet.NONE;
        }
        List<ValueSet> demands = new ArrayList<>();
        for (Formula part : lists.conjuncts()) {
            if (part.condition instanceof Condition.Items items && !part.negated) {
                demands.add(items.from() == 0 ? items.value().values() : ValueSet.ALL);
            } else if (!(part.condition instanceof Condition.AtLeast || part.condition instanceof Condition.Unique)) {
                demands.add(undecided(lists));
            }
        }
        ValueSet items = sets.and(demands);
        return ValueSet.byKind(
                kind -> kind == JsonKind.ARRAY || kind == JsonKind.OBJECT ? Formula.FALSE : items.formula(kind));
    }

    private ValueSet scalars(ValueSet accepted) {
        List<ValueSet> read = new ArrayList<>(List.of(accepted, ValueSet.ALL.only(JsonKind.NULL)));
        for (Twins each : twins) {
            if (accepted.mayHave(each.kind)
                    && (each.kind == JsonKind.BOOLEAN
                            || accepted.listed(each.kind).isEmpty())) {
                read.add(readAs(each, accepted));
            }
        }
        read.add(sets.of(Stream.of(JsonKind.STRING, JsonKind.NUMBER)
                .flatMap(kind -> accepted.listed(kind).orElse(Set.of()).stream())
                .flatMap(value -> twinOf(value).stream())
                .toList()));
        return sets.or(read);
    }

    /** Where only some of them are accepted, one that is refused is known, and the rest are left undecided. */
    private ValueSet readAs(Twins twins, ValueSet accepted) {
        if (inclusion.find(sets.and(twins.own, accepted)).isNone()) {
            return ValueSet.NONE;
        }
        Answer refused = inclusion.find(sets.minus(twins.own, accepted));
        boolean hasFormat = twins.kind == JsonKind.STRING
                && Lists.any(
                        accepted.formula(JsonKind.STRING).conjuncts(),
                        part -> part.condition instanceof Condition.Formatted);
        if (refused.isNone() && !hasFormat) {
            return twins.others;
        }
        List<JsonValue> known = refused.isFound() && refused.size() <= LONGEST_NUMBER
                ? twinOf(refused.value()).stream().toList()
                : List.of();
        return sets.minus(sets.and(twins.others, undecided(accepted)), sets.of(known));
    }

    private ValueSet undecided(Object key) {
        Formula unknown = formulas.of(new Condition.Opaque(key, false));
        return ValueSet.byKind(kind -> unknown);
    }

    private static Optional<JsonValue> twinOf(JsonValue value) {
        String text = value.asText();
        if (!(value instanceof JsonString)) {
            return Optional.of(JsonString.of(text));
        }
        return text.equals("true") || text.equals("false")
                ? Optional.of(text.equals("true") ? JsonBoolean.TRUE : JsonBoolean.FALSE)
                : JsonNumber.parse(text).map(JsonValue.class::cast);
    }

    /** Replaces what members and items must fit, also in each alternative. Those without a name get an empty one. */
    private Formula mapChildren(Formula formula, BiFunction<String, ValueSet, ValueSet> change) {
        Condition condition = formula.condition;
        if (condition instanceof Condition.All all) {
            List<Formula> parts = Lists.map(
                    formula.negated ? Formulas.negations(all.parts()) : all.parts(), part -> mapChildren(part, change));
            return formula.negated ? formulas.or(parts) : formulas.and(parts);
        } else if (formula.negated) {
            return formula;
        } else if (condition instanceof Condition.Member member) {
            return formulas.of(new Condition.Member(
                    member.name(), change.apply(member.name(), member.value().values())));
        } else if (condition instanceof Condition.Others others
                && !others.value().values().equals(ValueSet.NONE)) {
            return formulas.of(new Condition.Others(
                    others.names(), change.apply("", others.value().values())));
        } else if (condition instanceof Condition.Items items) {
            return formulas.of(new Condition.Items(
                    items.from(), items.to(), change.apply("", items.value().values())));
        }
        return formula;
    }
}
