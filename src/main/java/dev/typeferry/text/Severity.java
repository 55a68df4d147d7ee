package dev.typeferry.text;

import dev.typeferry.api.PublicApi;
import java.util.Locale;

/** How much a diagnostic matters. */
@PublicApi
public enum Severity {
    /** Comes with a refusal. */
    ERROR,
    /** A type, member or name changed or went missing. */
    WARNING,
    /** A constraint that the target cannot enforce, or a choice made for the user. */
    INFO;

    /** The name in replies and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
