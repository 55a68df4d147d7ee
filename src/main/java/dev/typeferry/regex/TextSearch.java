package dev.typeferry.regex;

import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the shortest text that some patterns match and others do not, by running their automata side by side. */
public final class TextSearch {
    private static final String PLAINEST_FIRST = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.";

    /** One character of each kind that {@code \s} and the dot tell apart beyond ASCII, and those that follow them. */
    private static final int[] SPACE_EDGES = {
        0x80, 0xA0, 0xA1, 0x1680, 0x1681, 0x2000, 0x200B, 0x2028, 0x202A, 0x202F, 0x2030, 0x205F, 0x2060, 0x3000,
        0x3001, 0xFEFF, 0xFF00
    };

    /**
     * All that matters about a text that has been read.
     *
     * @param length counted up to the least that is asked for
     * @param prefix the text itself, as long as an excluded one begins with it
     */
    private record Progress(
            List<BitSet> reached, int length, @Nullable String prefix) {}

    private record Text(@Nullable Text before, int last, int length, Progress progress) {
        String spelled() {
            int[] characters = new int[length];
            for (Text text = this; text.before != null; text = text.before) {
                characters[text.length - 1] = text.last;
            }
            return new String(characters, 0, length);
        }
    }

    private final List<Automaton> automata = new ArrayList<>();
    private final int wantedCount;
    private final TreeSet<String> excluded;
    private final Regex.Meter meter;
    private final List<Integer> alphabet;

    public TextSearch(List<Regex> wanted, List<Regex> unwanted, Set<String> excluded, Regex.Meter meter) {
        wanted.forEach(regex -> automata.add(new Automaton(regex, true, meter)));
        unwanted.forEach(regex -> automata.add(new Automaton(regex, false, meter)));
        this.wantedCount = wanted.size();
        this.excluded = new TreeSet<>(excluded);
        this.meter = meter;
        this.alphabet = alphabet(Lists.concat(wanted, unwanted));
    }

    /**
     * A text whose length in code points is within bounds. Nothing means that there is none. A text must still be tried
     * on the patterns, since automata pass over lookarounds and backreferences.
     */
    public Optional<String> shortest(int minLength, int maxLength) {
        Progress start = new Progress(automata.stream().map(Automaton::start).toList(), 0, "");
        Set<Progress> seen = new HashSet<>(Set.of(start));
        Deque<Text> open = new ArrayDeque<>(List.of(new Text(null, 0, 0, start)));
        while (!open.isEmpty()) {
            Text text = open.remove();
            if (text.length() >= minLength && fits(text)) {
                return Optional.of(text.spelled());
            } else if (text.length() < maxLength) {
                extend(text, minLength).stream()
                        .filter(longer -> seen.add(longer.progress()))
                        .forEach(open::add);
            }
        }
        return Optional.empty();
    }

    private boolean fits(Text text) {
        for (int i = 0; i < automata.size(); i++) {
            if (automata.get(i).accepts(text.progress().reached().get(i), text.length() == 0) != i < wantedCount) {
                return false;
            }
        }
        String whole = text.progress().prefix();
        return whole == null || !excluded.contains(whole);
    }

    private List<Text> extend(Text text, int minLength) {
        List<BitSet> closures = IntStream.range(0, automata.size())
                .mapToObj(i -> automata.get(i).closure(text.progress().reached().get(i), text.length() == 0, false))
                .toList();
        List<Text> longer = new ArrayList<>();
        for (int character : alphabet) {
            meter.step();
            List<BitSet> reached = new ArrayList<>(automata.size());
            for (int i = 0; i < automata.size(); i++) {
                reached.add(automata.get(i).read(closures.get(i), character));
            }
            int length = text.length() + 1;
            longer.add(new Text(
                    text,
                    character,
                    length,
                    new Progress(
                            reached,
                            Math.min(length, minLength),
                            prefixAfter(text.progress().prefix(), character))));
        }
        return longer;
    }

    private @Nullable String prefixAfter(@Nullable String prefix, int character) {
        if (prefix == null) {
            return null;
        }
        String longer = prefix + Character.toString(character);
        String next = excluded.ceiling(longer);
        return next != null && next.startsWith(longer) ? longer : null;
    }

    /** The plainest character of each class that the patterns and the excluded texts can tell apart. */
    private List<Integer> alphabet(List<Regex> patterns) {
        Set<Integer> spelled =
                excluded.stream().flatMapToInt(String::codePoints).boxed().collect(Collectors.toSet());
        Set<Integer> edges = new TreeSet<>(spelled);
        spelled.forEach(character -> edges.add(character + 1));
        patterns.forEach(regex -> edges.addAll(regex.edges));
        Arrays.stream(SPACE_EDGES).forEach(edges::add);
        List<IntPredicate> sets = automata.stream().flatMap(Automaton::sets).toList();
        Set<List<Boolean>> classes = new HashSet<>();
        return Stream.of(
                        PLAINEST_FIRST.chars(),
                        IntStream.range(' ', 128),
                        IntStream.range(0, ' '),
                        edges.stream().mapToInt(edge -> edge))
                .flatMap(IntStream::boxed)
                .distinct()
                .filter(Character::isValidCodePoint)
                .filter(character -> spelled.contains(character) || classes.add(classOf(character, sets)))
                .toList();
    }

    private List<Boolean> classOf(int character, List<IntPredicate> sets) {
        meter.step();
        return sets.stream().map(set -> set.test(character)).toList();
    }
}
