package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;

/** The diagnostics about the parts of a description that are no schemas. */
public final class DescriptionCodes {
    /** The output cannot say it, so it is left out or kept only as an extension. */
    public static final Code PART_LOST = Code.loss("part-lost", Severity.WARNING);

    /** The source breaks a rule of OpenAPI, which the output must not. */
    static final Code REPAIRED = Code.note("description-repaired", Severity.WARNING);

    /** The output says the same in another way, or spells out what the source left open. */
    static final Code PART_CHANGED = Code.note("part-changed", Severity.INFO);

    private DescriptionCodes() {}
}
