package dev.typeferry.analysis.inclusion;

import dev.typeferry.regex.Regex;
import dev.typeferry.regex.TextSearch;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a string that meets plain conditions. */
final class StringSearch {
    private static final int LONGEST = 1 << 20;

    /** A longer text in a format would take the whole budget to find, so the stock one is padded. */
    private static final int LONGEST_SEARCHED = 200;

    /** For patterns with lookarounds, which automata cannot follow. */
    private static final List<String> GUESSES =
            List.of("a", "b", "", "0", "A", "a-b", "a.b", "a/b", "1.0.0", "Aa1!Aa1!Aa1!", " ", "?");

    private final ValueSearch search;
    private final List<Formula> plain;
    private final Sizes sizes;
    private final List<Regex> wanted = new ArrayList<>();
    private final List<Regex> unwanted = new ArrayList<>();
    private final List<FormatSamples.Sample> formats = new ArrayList<>();
    private final Set<JsonValue> excluded = new HashSet<>();
    private @Nullable Set<JsonValue> listed;

    StringSearch(ValueSearch search, List<Formula> plain) {
        this.search = search;
        this.plain = plain;
        this.sizes = Sizes.of(plain);
        for (Formula formula : plain) {
            if (formula.condition instanceof Condition.Matches matches) {
                (formula.negated ? unwanted : wanted).add(search.membership.regex(matches.pattern()));
            } else if (formula.condition instanceof Condition.Formatted formatted) {
                Stream.ofNullable(FormatSamples.of(formatted.format())).forEach(formats::add);
            } else if (formula.condition instanceof Condition.Listed list) {
                if (formula.negated) {
                    excluded.addAll(list.values());
                } else {
                    listed = list.values();
                }
            }
        }
    }

    Answer find() {
        if (listed != null) {
            return search.membership.firstThatMeets(listed, plain);
        } else if (sizes.min() > sizes.max() || sizes.min() > LONGEST) {
            return sizes.min() > sizes.max() ? Answer.NONE : Answer.UNKNOWN;
        }
        search.steps.spend(sizes.min() / 16);
        Answer formatted = formats.isEmpty() ? Answer.NONE : formatted();
        if (formatted.isFound()) {
            return formatted;
        }
        Answer simple = firstOf(List.of("a".repeat((int) Math.max(sizes.min(), 1))));
        if (simple.isFound()) {
            return simple;
        }
        Optional<String> shortest = shortest(wanted);
        if (shortest.isEmpty()) {
            return Answer.NONE;
        }
        // An empty name or text reads like a mistake, so it is the last resort.
        List<String> texts = shortest.get().isEmpty() ? GUESSES : Lists.concat(List.of(shortest.get()), GUESSES);
        return firstOf(texts).or(Answer.UNKNOWN);
    }

    private Answer formatted() {
        String text = formats.get(0).text();
        boolean isLong = sizes.min() > Math.max(LONGEST_SEARCHED, text.length());
        Answer stock = firstOf(List.of(isLong ? text + "a".repeat((int) sizes.min() - text.length()) : text));
        if (stock.isFound() || isLong) {
            return stock;
        }
        List<Regex> patterns = formats.stream()
                .map(sample -> search.membership.regex(sample.pattern()))
                .toList();
        return firstOf(shortest(Lists.concat(wanted, patterns)).stream().toList());
    }

    private Optional<String> shortest(List<Regex> patterns) {
        Set<String> texts =
                excluded.stream().map(value -> ((JsonString) value).value()).collect(Collectors.toSet());
        return new TextSearch(patterns, unwanted, texts, search.steps)
                .shortest((int) sizes.min(), (int) Math.min(sizes.max(), Integer.MAX_VALUE));
    }

    private Answer firstOf(List<String> texts) {
        return search.membership.firstThatMeets(
                texts.stream().map(JsonString::of).toList(), plain);
    }
}
