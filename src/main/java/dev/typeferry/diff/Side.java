package dev.typeferry.diff;

import dev.typeferry.api.PublicApi;
import java.util.Locale;

/** One of the two documents. */
@PublicApi
public enum Side {
    OLD,
    NEW;

    /** The name in replies. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Side other() {
        return this == OLD ? NEW : OLD;
    }
}
