package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.text.Span;

/**
 * A difference in what two types say, which is a change if a value shows it.
 *
 * @param focus for each side, the values at the place that would show it if only that side accepted them
 * @param spans unknown for the place itself
 * @param certain whether it counts even if no value shows it
 */
record Finding(String code, Impact impact, Wording wording, Both<ValueSet> focus, Both<Span> spans, boolean certain) {
    static Finding of(String code, Impact impact, Wording wording) {
        return new Finding(code, impact, wording, Both.of(side -> ValueSet.NONE), Both.of(side -> Span.NONE), false);
    }

    /** For something that only one side has: {@code value} gives {@code value-removed} or {@code value-added}. */
    static String code(String subject, Side having) {
        return subject + (having == Side.OLD ? "-removed" : "-added");
    }

    Finding shownBy(Side side, ValueSet values) {
        return shownBy(Both.of(side, values, focus.get(side.other())));
    }

    Finding shownBy(Both<ValueSet> values) {
        return new Finding(code, impact, wording, values, spans, certain);
    }

    Finding at(Side side, Span span) {
        return at(Both.of(side, span, spans.get(side.other())));
    }

    Finding at(Both<Span> places) {
        return new Finding(code, impact, wording, focus, places, certain);
    }

    Finding withImpact(Impact changed) {
        return new Finding(code, changed, wording, focus, spans, certain);
    }

    Finding certainIf(boolean known) {
        return new Finding(code, impact, wording, focus, spans, known);
    }
}
