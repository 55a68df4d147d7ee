package dev.typeferry.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            String kind,
            Span span,
            Supplier<String> message,
            @Nullable String hint) {}

    private final Code code;
    /** The reports that are kept, each with its kind. */
    private final Map<Report, String> kept = new LinkedHashMap<>();

    private final Set<String> keptKinds = new HashSet<>();
    private final Deque<Report> keptRepeats = new ArrayDeque<>();
    private final Deque<Further> further = new ArrayDeque<>();

    Tally(Code code) {
        this.code = code;
    }

    void add(String kind, Span span, Supplier<String> message, @Nullable String hint) {
        if (kept.size() == MOST_KEPT && !keptRepeats.isEmpty() && !keptKinds.contains(kind)) {
            Report repeat = keptRepeats.removeLast();
            further.addFirst(new Further(
                    Objects.requireNonNull(kept.remove(repeat)), repeat.span(), repeat::message, repeat.hint()));
        }
        if (kept.size() == MOST_KEPT) {
            further.add(new Further(kind, span, message, hint));
        } else {
            keep(new Report(code, span, message.get(), hint), kind);
        }
    }

    private void keep(Report report, String kind) {
        if (kept.putIfAbsent(report, kind) == null && !keptKinds.add(kind)) {
            keptRepeats.add(report);
        }
    }

    void withdraw(Predicate<Span> unwanted) {
        Map<Report, String> remaining = new LinkedHashMap<>(kept);
        remaining.keySet().removeIf(report -> unwanted.test(report.span()));
        // What is left is kept anew, because a repeat may have become the first of its kind.
        kept.clear();
        keptKinds.clear();
        keptRepeats.clear();
        remaining.forEach(this::keep);
        further.removeIf(report -> unwanted.test(report.span()));
        while (kept.size() < MOST_KEPT && !further.isEmpty()) {
            Further next = further.remove();
            keep(new Report(code, next.span(), next.message().get(), next.hint()), next.kind());
        }
    }

    Set<Report> kept() {
        return kept.keySet();
    }

    int countOfRest() {
        return further.size();
    }

    List<Span> places() {
        return Stream.concat(kept().stream().map(Report::span), further.stream().map(Further::span))
                .toList();
    }
}
