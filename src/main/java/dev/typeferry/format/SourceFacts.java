package dev.typeferry.format;

import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a reader knows that no writer needs, and that validating and comparing must not guess from the text. */
public final class SourceFacts {
    private final List<Span> standIns = new ArrayList<>();
    private final Set<Span> filledIn = new HashSet<>();
    private boolean assertsFormats = true;

    /** Notes "any value" in place of something that is reported elsewhere, such as each use of a missing import. */
    public void noteStandIn(Span place) {
        standIns.add(place);
    }

    public List<Span> standIns() {
        return List.copyOf(standIns);
    }

    /** Notes a member that is required because it is always written, though it has a value without being sent. */
    public void noteFilledIn(Span member) {
        filledIn.add(member);
    }

    public boolean isFilledIn(Span member) {
        return filledIn.contains(member);
    }

    public void noteFormatsAreAnnotations() {
        assertsFormats = false;
    }

    /** Whether a value must fit its {@code format}. */
    public boolean assertsFormats() {
        return assertsFormats;
    }
}
