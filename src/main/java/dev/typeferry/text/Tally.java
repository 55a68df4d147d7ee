package dev.typeferry.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reports of one code: a hundred are kept, and the rest counted. A report of a new kind takes the place of one that
 * repeats its kind, so that a thousand about whole numbers do not hide the one about a pattern.
 */
final class Tally {
    private static final int MOST_KEPT = 100;

    record Report(
            Code code, Span span, String message, @Nullable String hint) {}

    /** A report past those that are kept. Its message is made only if it moves up. */
    private record Further(
            Span span, Supplier<String> message, @Nullable String hint) {}

    private final Code code;
    private final Set<Report> kept = new LinkedHashSet<>();
    private final Set<String> keptKinds = new HashSet<>();
    private final Deque<Report> keptRepeats = new ArrayDeque<>();
    private final Deque<Further> further = new ArrayDeque<>();

    Tally(Code code) {
        this.code = code;
    }

    void add(String kind, Span span, Supplier<String> message, @Nullable String hint) {
        if (kept.size() == MOST_KEPT && !keptRepeats.isEmpty() && !keptKinds.contains(kind)) {
            Report repeat = keptRepeats.removeLast();
            kept.remove(repeat);
            further.addFirst(new Further(repeat.span(), repeat::message, repeat.hint()));
        }
        if (kept.size() == MOST_KEPT) {
            further.add(new Further(span, message, hint));
            return;
        }
        Report report = new Report(code, span, message.get(), hint);
        if (kept.add(report) && !keptKinds.add(kind)) {
            keptRepeats.add(report);
        }
    }

    void withdraw(Predicate<Span> unwanted) {
        kept.removeIf(report -> unwanted.test(report.span()));
        keptRepeats.retainAll(kept);
        further.removeIf(report -> unwanted.test(report.span()));
        while (kept.size() < MOST_KEPT && !further.isEmpty()) {
            Further next = further.remove();
            kept.add(new Report(code, next.span(), next.message().get(), next.hint()));
        }
    }

    Set<Report> kept() {
        return kept;
    }

    int countOfRest() {
        return further.size();
    }

    List<Span> places() {
        return Stream.concat(kept.stream().map(Report::span), further.stream().map(Further::span))
                .toList();
    }
}
