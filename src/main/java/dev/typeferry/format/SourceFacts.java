package dev.typeferry.format;

import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;

/** What a reader knows that no writer needs, and that validating and comparing must not guess from the text. */
public final class SourceFacts {
    private final List<Span> standIns = new ArrayList<>();
    private boolean assertsFormats = true;

    /** Notes "any value" in place of something that is reported elsewhere, such as each use of a missing import. */
    public void noteStandIn(Span place) {
        standIns.add(place);
    }

    public List<Span> standIns() {
        return List.copyOf(standIns);
    }

    public void noteFormatsAreAnnotations() {
        assertsFormats = false;
    }

    /** Whether a value must fit its {@code format}. */
    public boolean assertsFormats() {
        return assertsFormats;
    }
}
