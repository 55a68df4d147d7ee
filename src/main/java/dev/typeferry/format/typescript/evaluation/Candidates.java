package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What inference has found for one placeholder. */
final class Candidates {
    /** The types that must fit it. */
    final List<TsShape> lower = new ArrayList<>(1);

    /** The types that it must fit, which are found among parameters. */
    final List<TsShape> upper = new ArrayList<>(0);

    /** Those that count only if there are no others. */
    final List<TsShape> fallbacks = new ArrayList<>(0);

    /** Whether one was cut out of a string, and may be read as the number or boolean that it spells. */
    boolean isCutFromText;

    /** Several lower bounds are united, and several upper bounds intersected. */
    TsShape combined(Evaluator evaluator, Span span) {
        if (!lower.isEmpty() || upper.isEmpty()) {
            return evaluator.unions.of(lower.isEmpty() ? fallbacks : lower);
        }
        for (TsShape bound : upper) {
            TsShape core = upper.size() > 1 ? evaluator.unions.core(bound) : null;
            if (core != null && !FunctionShape.signaturesOf(core).isEmpty()) {
                Objects.requireNonNull(evaluator.members.of(Alternative.of(core))).hasArbitraryOrder = true;
            }
        }
        return evaluator.intersections.of(upper, span);
    }
}
