package dev.typeferry.format.java.writer.code;

import dev.typeferry.format.java.writer.code.TypeUse.Check;
import dev.typeferry.model.Constraint;
import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Use;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns constraints into the annotations of Bean Validation, and reports what it has none for. */
final class ConstraintAnnotations {
    private final Job job;
    private final Unenforced unenforced;

    private final Map<String, Optional<String>> patterns = new HashMap<>();

    ConstraintAnnotations(Job job) {
        this.job = job;
        this.unenforced = new Unenforced("Java", job);
    }

    /** The checks for a string, a number, a list or a map. */
    List<Check> of(Use use) {
        Place place = use.place();
        List<Check> checks = new ArrayList<>(0);
        int least = 0;
        int most = Integer.MAX_VALUE;
        for (Constraint constraint : use.constraints()) {
            JsonValue value = constraint.value();
            switch (constraint.keyword()) {
                case MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES ->
                    least = Math.max(least, ((JsonNumber) value).clampedInt());
                case MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES -> most = Math.min(most, ((JsonNumber) value).clampedInt());
                case MINIMUM -> checks.add(bound("Min", (JsonNumber) value));
                case MAXIMUM -> checks.add(bound("Max", (JsonNumber) value));
                case EXCLUSIVE_MINIMUM -> checks.add(exclusiveBound("Min", (JsonNumber) value));
                case EXCLUSIVE_MAXIMUM -> checks.add(exclusiveBound("Max", (JsonNumber) value));
                case PATTERN -> checks.addAll(pattern(((JsonString) value).value(), constraint.span(), place));
                case FORMAT -> checks.addAll(use.is(Use.Kind.STRING) ? format(constraint) : List.of());
                case MULTIPLE_OF, UNIQUE_ITEMS -> unenforced.report(constraint, place::path);
            }
        }
        if (use.is(Use.Kind.STRING) && (least > 1 || most < Integer.MAX_VALUE)) {
            assume(use.meta().span(), "@Size counts UTF-16 units, so an emoji counts as two characters.");
        }
        checks.addAll(0, size(least, most));
        return checks;
    }

    private List<Check> format(Constraint format) {
        if (!format.value().equals(JsonString.of("email"))) {
            return List.of();
        }
        job.reportOnce(
                Code.FORMAT_ENFORCED,
                format.span(),
                "The format email is @Email, which refuses a text that is no address.",
                Review.ONCE);
        return List.of(new Check("Email", ""));
    }

    private List<Check> pattern(String javaScript, Span span, Place place) {
        Optional<String> pattern = patterns.computeIfAbsent(javaScript, WholeTextPatterns::translate);
        if (pattern.isEmpty()) {
            unenforced.report("this pattern", span, place::path);
        }
        return pattern.map(text -> new Check("Pattern", "regexp = " + JavaLiterals.string(text))).stream()
                .toList();
    }

    /** For a Java type that takes no checks. */
    void reportAll(List<Constraint> constraints, Place place) {
        constraints.forEach(constraint -> unenforced.report(constraint, place::path));
    }

    /** Reports a rule that holds for the whole output, at the first place where it does. */
    void assume(Span span, String rule) {
        job.reportOnce(Code.TYPE_ASSUMED, span, rule, Review.ONCE);
    }

    private static List<Check> size(int least, int most) {
        if (least > most) {
            // The validator throws at one annotation whose bounds cross.
            return List.of(new Check("Size", "min = " + least), new Check("Size", "max = " + most));
        }
        String min = least > 0 ? "min = " + least : "";
        String max = most < Integer.MAX_VALUE ? "max = " + most : "";
        String bounds = min.isEmpty() || max.isEmpty() ? min + max : min + ", " + max;
        return bounds.isEmpty() ? List.of() : List.of(new Check("Size", bounds));
    }

    private static Check bound(String side, JsonNumber limit) {
        return WholeNumbers.isLong(limit)
                ? new Check(side, JavaLiterals.whole(limit))
                : new Check("Decimal" + side, JavaLiterals.string(limit.text()));
    }

    private static Check exclusiveBound(String side, JsonNumber limit) {
        return side.equals("Min") && limit.value().signum() == 0
                ? new Check("Positive", "")
                : new Check("Decimal" + side, "value = " + JavaLiterals.string(limit.text()) + ", inclusive = false");
    }
}
