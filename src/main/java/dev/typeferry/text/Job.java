package dev.typeferry.text;

import dev.typeferry.text.Tally.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one request: what it has reported and what it has spent of its limits. One thread uses it. */
public final class Job {
    private static final int TICKS_PER_CLOCK_READING = 1024;
    private static final int TICKS_PER_HEAP_READING = 4 * TICKS_PER_CLOCK_READING;
    private static final int TICKS_OF_LARGE_WORK = 100_000;

    private final Limits limits;
    private final long deadline;
    private final BooleanSupplier isAbandoned;
    private final Map<Code, Tally> tallies = new LinkedHashMap<>();
    private final Map<Source, Function<Span, String>> pointers = new HashMap<>();
    private final Set<List<Object>> reportedOnce = new HashSet<>();
    private long expansion;
    private long output;
    private long drafts;
    private int ticks;

    public Job(Limits limits) {
        this(limits, () -> false);
    }

    /** A job that ends early once nobody waits for it. It asks often, so the answer must be cheap. */
    public Job(Limits limits, BooleanSupplier isAbandoned) {
        this(limits, System.nanoTime() + limits.maxTime().toNanos(), isAbandoned);
    }

    private Job(Limits limits, long deadline, BooleanSupplier isAbandoned) {
        this.limits = limits;
        this.deadline = deadline;
        this.isAbandoned = isAbandoned;
    }

    /** A job for a part of this one's work, with its own diagnostics. */
    public Job withSameDeadline() {
        return withSameDeadline(limits);
    }

    public Job withSameDeadline(Limits others) {
        return new Job(others, deadline, isAbandoned);
    }

    public Limits limits() {
        return limits;
    }

    public void report(Code code, Span span, String message) {
        report(code, span, message, null);
    }

    /** Records a diagnostic. The same one reported again, as happens to merged types, counts once. */
    public void report(Code code, Span span, String message, @Nullable String hint) {
        tallies.computeIfAbsent(code, Tally::new).add(message, span, () -> message, hint);
    }

    /** As {@link #report}, for a code that may come by the thousand: the message is made only if it is kept. */
    public void report(Code code, Span span, Supplier<String> message) {
        report(code, "", span, message);
    }

    /** The same for one kind of a code's reports, such as those about {@code pattern}. */
    public void report(Code code, String kind, Span span, Supplier<String> message) {
        tallies.computeIfAbsent(code, Tally::new).add(kind, span, message, null);
    }

    /** Reports what holds in many places at the first of them: a later call with the same message does nothing. */
    public void reportOnce(Code code, Span span, String message, @Nullable String hint) {
        reportOnce(code, message, span, message, hint);
    }

    /** The same where the message differs from place to place: a code is reported once for each {@code subject}. */
    public void reportOnce(Code code, Object subject, Span span, String message, @Nullable String hint) {
        if (reportedOnce.add(List.of(code, subject))) {
            report(code, span, message, hint);
        }
    }

    /** Forgets what was reported at some places, such as those of types that the output leaves out. */
    public void withdraw(Predicate<Span> unwanted) {
        tallies.values().forEach(tally -> tally.withdraw(unwanted));
        tallies.values().removeIf(tally -> tally.kept().isEmpty());
    }

    /** Lets diagnostics in a source carry JSON pointers, which are worked out only for those that are kept. */
    public void findPointersWith(Source source, Function<Span, String> pointerOf) {
        pointers.put(source, pointerOf);
    }

    public boolean isLossless() {
        return tallies.keySet().stream().noneMatch(Code::lossy);
    }

    /** What was reported, in the order of the sources, and then the counts of what was not kept. */
    public List<Diagnostic> diagnostics() {
        return collect(code -> true);
    }

    /** The diagnostics that make the work not lossless. */
    public List<Diagnostic> losses() {
        return collect(Code::lossy);
    }

    /** Every place at which one of some codes was reported, also past the diagnostics that are kept. */
    public List<Span> placesOf(Predicate<Code> wanted) {
        List<Span> places = new ArrayList<>();
        tallies.forEach((code, tally) -> {
            if (wanted.test(code)) {
                places.addAll(tally.places());
            }
        });
        return places;
    }

    private List<Diagnostic> collect(Predicate<Code> wanted) {
        List<Diagnostic> kept = new ArrayList<>();
        List<Diagnostic> counts = new ArrayList<>();
        tallies.forEach((code, tally) -> {
            if (wanted.test(code)) {
                tally.kept().forEach(report -> kept.add(locate(report)));
                if (tally.countOfRest() > 0) {
                    counts.add(locate(
                            new Report(code, Span.NONE, "And " + tally.countOfRest() + " more of this kind.", null)));
                }
            }
        });
        kept.sort(Comparator.comparing(
                        (Diagnostic d) -> Objects.toString(d.span().source().name(), ""))
                .thenComparingInt(d -> d.span().start()));
        kept.addAll(counts);
        return List.copyOf(kept);
    }

    private Diagnostic locate(Report report) {
        Function<Span, String> pointerOf = pointers.get(report.span().source());
        String pointer = pointerOf == null ? null : pointerOf.apply(report.span());
        return new Diagnostic(
                report.code().severity(), report.code().id(), report.message(), report.hint(), report.span(), pointer);
    }

    /** A refusal of the document, for the caller to throw. */
    public Refusal refusal(Code code, Span span, String message) {
        return refusal(code, span, message, null);
    }

    public Refusal refusal(Code code, Span span, String message, @Nullable String hint) {
        String guess = code.equals(Code.SYNTAX_ERROR) && span.source().encodingGuessed()
                ? " The cause may be the encoding: the text is not UTF-8, and was read as Windows-1252."
                : "";
        String advice = hint == null && !guess.isEmpty() ? "Save the file as UTF-8 or declare its charset." : hint;
        Diagnostic cause =
                locate(new Report(code, span, message + guess, advice)).asError();
        return new Refusal(Refusal.Kind.UNPROCESSABLE, List.of(cause));
    }

    /** Whether {@code depth} levels of nesting are too many, for hot loops that build a span only to refuse. */
    public boolean isTooDeep(int depth) {
        return depth > limits.maxDepth();
    }

    public void checkDepth(int depth, Span span) {
        if (isTooDeep(depth)) {
            throw limitExceeded(
                    span, "The nesting is deeper than the limit of " + limits.maxDepth() + " levels", "max-depth");
        }
    }

    /** Counts nodes that the input does not spell out, such as the copies that a YAML alias stands for. */
    public void expand(long nodes, Span span, String cause) {
        expansion += nodes;
        if (expansion > limits.maxExpansion()) {
            throw limitExceeded(
                    span,
                    cause + " would add more than the limit of " + limits.maxExpansion() + " nodes",
                    "max-expansion");
        }
        tick();
    }

    /** Counts characters as they are printed. A small document can stand for a huge one, as indentation alone shows. */
    public void countOutput(int characters) {
        output += characters;
        checkOutput(output);
    }

    /** Counts text that a writer makes ahead of printing, such as a long description that every subtype inherits. */
    public void countDraft(@Nullable String text) {
        drafts += text == null ? 0 : text.length();
        checkOutput(drafts);
    }

    private void checkOutput(long characters) {
        if (characters > limits.maxOutput()) {
            throw limitExceeded(
                    Span.NONE,
                    "The output is longer than the limit of " + limits.maxOutput() + " characters",
                    "max-output");
        }
        tick();
    }

    /** Marks a small step of work. Cheap enough for any loop; it refuses once the time is up. */
    public void tick() {
        if (++ticks % TICKS_PER_CLOCK_READING == 0) {
            checkTime();
            checkHeap();
        }
    }

    /** When the heap is nearly full, only large jobs are refused, so that small requests still succeed. */
    private void checkHeap() {
        if (ticks > TICKS_OF_LARGE_WORK && ticks % TICKS_PER_HEAP_READING == 0 && Heap.isNearlyFull()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Code.TOO_LARGE,
                    "The work needs more memory than the heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MiB has.",
                    "Split the document, or raise -Xmx.");
        }
    }

    public void checkTime() {
        if (System.nanoTime() - deadline > 0) {
            throw limitExceeded(
                    Span.NONE,
                    "The work took longer than the limit of " + limits.maxTime().toMillis() + " ms",
                    "max-time");
        }
        if (isAbandoned.getAsBoolean()) {
            throw refusal(Code.ABANDONED, Span.NONE, "The client has closed the connection.");
        }
    }

    private Refusal limitExceeded(Span span, String message, String limit) {
        return refusal(
                Code.LIMIT_EXCEEDED,
                span,
                message + " (" + limit + ").",
                "Simplify the document, or raise typeferry.limits." + limit + ".");
    }
}
