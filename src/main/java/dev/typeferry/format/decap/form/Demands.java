package dev.typeferry.format.decap.form;

import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.HashSet;
import java.util.Set;

/** Reports where Decap's own rules ask more of an editor than the source does. */
final class Demands {
    private final Job job;
    private final Unenforced unenforced;
    private final Set<Span> checked = new HashSet<>();

    Demands(Job job) {
        this.job = job;
        this.unenforced = new Unenforced("Decap", job);
    }

    /** Checks a field and all inside it, each place in the source once. */
    void report(FormField field) {
        if (checked.add(field.span())) {
            checkOptionalObject(field);
            checkRepetition(field);
        }
        if (field.role() == FormField.Role.PROPERTY && field.isRequired() && mayBeEmpty(field)) {
            noteEmptyValue(field);
        }
        field.children().forEach(this::report);
    }

    /** This holds for most fields of most forms, so it is said once. */
    void noteEmptyValue(FormField field) {
        job.reportOnce(
                DecapCodes.EMPTY_IS_MISSING,
                DecapCodes.EMPTY_IS_MISSING,
                field.span(),
                "Decap takes null, an empty text and an empty list for a missing value, in " + field.path()
                        + " and elsewhere: a required field refuses them all, and an optional one allows them.",
                null);
    }

    private static boolean mayBeEmpty(FormField field) {
        return field.shape() instanceof WidgetShape.Sequence
                || (field.shape() instanceof WidgetShape.Control control
                        && !control.is("select")
                        && control.holds().test(JsonString.of("")));
    }

    private void checkOptionalObject(FormField field) {
        boolean optionalObject = field.role() == FormField.Role.PROPERTY
                && !field.isRequired()
                && field.shape() instanceof WidgetShape.Group;
        if (optionalObject && field.demandsInput()) {
            job.report(
                    DecapCodes.FIELD_DEMANDED,
                    field.span(),
                    field.path() + " is optional, but Decap demands its required fields all the same.");
        }
    }

    private void checkRepetition(FormField field) {
        if (!(field.shape() instanceof WidgetShape.Sequence sequence)) {
            return;
        }
        boolean choices = field.children().get(0).hasWidget("select");
        if (sequence.unique() && !choices) {
            unenforced.report("uniqueItems", field.span(), field::path);
        } else if (!sequence.unique() && choices) {
            job.report(
                    Code.TYPE_ASSUMED,
                    field.span(),
                    field.path() + " becomes a multiple choice, in which no value can be chosen twice.");
        }
    }
}
