package dev.typeferry.format.decap.form;

import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;

/** The diagnostics that only Decap has. Unlike other targets, a form must often accept less than its type does. */
final class DecapCodes {
    static final Code TYPE_NARROWED = Code.loss("type-narrowed", Severity.WARNING);
    static final Code NESTING_CUT = Code.loss("nesting-cut", Severity.WARNING);
    static final Code FIELD_ADDED = Code.loss("field-added", Severity.WARNING);
    static final Code FIELD_DEMANDED = Code.loss("field-demanded", Severity.INFO);
    static final Code EMPTY_IS_MISSING = Code.loss("empty-is-missing", Severity.INFO);

    private DecapCodes() {}
}
