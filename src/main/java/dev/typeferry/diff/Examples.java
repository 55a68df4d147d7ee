package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.diff.Comparison.Example;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.validate.GraphCheck;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets through only the examples that the validator confirms, so that a fault in the search cannot show a false one. */
final class Examples {
    private static final int LARGEST = 64 << 10;

    /** With the reply around it, this stays within the 500 levels that JSON libraries commonly take. */
    private static final int DEEPEST = 490;

    private final ComparisonContext context;
    private final Set<Pair> pairs = new LinkedHashSet<>();
    private final ExampleBudget budget = new ExampleBudget();
    private @Nullable Both<GraphCheck> checks;

    /** Prepares for the examples of these types, and for those of the root. */
    Examples(ComparisonContext context, List<String> types) {
        this.context = context;
        types.forEach(type -> pairs.add(pairOf(type)));
        Stream.ofNullable(context.pairing.root).forEach(pairs::add);
    }

    /** The value that was found, unless it is too large or too deep, or JavaScript would read another. */
    static @Nullable Example of(Answer answer, Side acceptedBy) {
        return answer.isFound() && answer.size() <= LARGEST && isPrintable(answer.value(), 0)
                ? new Example(answer.value(), acceptedBy)
                : null;
    }

    private static boolean isPrintable(JsonValue value, int depth) {
        if (depth > DEEPEST) {
            return false;
        } else if (value instanceof JsonNumber number) {
            double nearest = Double.parseDouble(number.text());
            return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(number.value()) == 0;
        } else if (value instanceof JsonObject object) {
            return Lists.all(object.members(), member -> isPrintable(member.value(), depth + 1));
        }
        return !(value instanceof JsonArray array) || Lists.all(array.items(), item -> isPrintable(item, depth + 1));
    }

    /** A change's example, if there is room for it and it holds. */
    @Nullable
    Example confirmed(String type, @Nullable Example example) {
        if (example == null || budget.isSpent(type)) {
            return null;
        }
        budget.spend(type, example.value().toString().length());
        return holds(pairOf(type), example) ? example : null;
    }

    /** A sentence on why the other side refuses a confirmed example. */
    String causeOf(String type, Example example) {
        Side refusing = example.acceptedBy().other();
        return Objects.requireNonNull(checks)
                .get(refusing)
                .firstError(pairOf(type).get(refusing).name(), example.value())
                .map(error -> " The " + refusing.id() + " side says of the example: " + error)
                .orElse("");
    }

    boolean holds(Pair pair, Example example) {
        Both<GraphCheck> ready = checks != null ? checks : Both.of(this::prepare);
        checks = ready;
        for (Side side : Side.values()) {
            for (boolean assertsFormats : List.of(false, true)) {
                if (!ready.get(side)
                        .accepts(pair.get(side).name(), example.value(), assertsFormats)
                        .equals(Optional.of(side == example.acceptedBy()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private GraphCheck prepare(Side side) {
        // A job of its own, since what writing a schema reports is no news about the comparison.
        return new GraphCheck(
                context.graph(side),
                pairs.stream().map(pair -> pair.get(side).name()).toList(),
                context.job.withSameDeadline());
    }

    private Pair pairOf(String type) {
        return Objects.requireNonNull(context.pairing.of(Side.NEW, type));
    }
}
