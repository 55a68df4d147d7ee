package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.text.Severity;

/**
 * How grave a kind of change is for each party.
 *
 * @param byValues whether it hurts writers only if values were lost, and readers only if values were gained
 */
record Impact(Severity writers, Severity readers, boolean byValues) {
    static final Impact VALUES = new Impact(Severity.ERROR, Severity.ERROR, true);

    /** Readers are expected to cope with an enum value or a named member that they do not know. */
    static final Impact CHOICES = new Impact(Severity.ERROR, Severity.WARNING, true);

    static final Impact CLOSING = only(Party.WRITERS, Severity.WARNING);
    static final Impact BREAKING = always(Severity.ERROR);
    static final Impact DOUBTFUL = always(Severity.WARNING);
    static final Impact HARMLESS = always(Severity.INFO);

    static Impact always(Severity severity) {
        return new Impact(severity, severity, false);
    }

    static Impact only(Party party, Severity severity) {
        return party == Party.WRITERS
                ? new Impact(severity, Severity.INFO, false)
                : new Impact(Severity.INFO, severity, false);
    }

    /** The side whose values show a party what hurts it. */
    static Side sideOf(Party party) {
        return party == Party.WRITERS ? Side.OLD : Side.NEW;
    }

    Severity on(Party party) {
        return party == Party.WRITERS ? writers : readers;
    }
}
