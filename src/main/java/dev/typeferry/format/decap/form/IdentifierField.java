package dev.typeferry.format.decap.form;

import dev.typeferry.text.Job;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the field that names an entry, without which Decap cannot save one. */
public final class IdentifierField {
    private static final List<String> USUAL_NAMES = List.of("title", "name", "slug", "label", "headline", "id", "path");

    /** Decap reads an identifier as a path, in which these characters separate. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[^.\\[\\]]+");

    private IdentifierField() {}

    public static Form ensure(Form form, Job job) {
        Optional<FormField> found = find(form);
        if (found.isEmpty()) {
            return form.withAddedTitle("Decap needs a text to name each entry by", job);
        }
        FormField field = found.get();
        if (!field.isRequired()) {
            field.setRequired(true);
            job.report(
                    DecapCodes.FIELD_DEMANDED,
                    field.span(),
                    "Decap names each entry by " + field.path() + ", so it must be filled in.",
                    "If there is only one " + form.definition().name() + ", list it in decapSettings.");
        }
        return new Form(form.definition(), form.entry(), field.name());
    }

    private static Optional<FormField> find(Form form) {
        List<FormField> usable = form.fields().stream()
                .filter(field -> PLAIN_NAME.matcher(field.name()).matches())
                .filter(field ->
                        Stream.of("string", "text", "number", "datetime").anyMatch(field::hasWidget))
                .toList();
        List<FormField> required = usable.stream().filter(FormField::isRequired).toList();
        // A closed type would refuse an added field, so demanding one of its own does less harm.
        boolean closed = form.entry().shape() instanceof WidgetShape.Group group && group.closed();
        return usualName(required)
                .or(() -> firstString(required))
                .or(() -> usualName(usable))
                .or(() -> required.stream().findFirst())
                .or(() -> closed ? firstString(usable) : Optional.empty());
    }

    private static Optional<FormField> usualName(List<FormField> fields) {
        return USUAL_NAMES.stream()
                .flatMap(name -> fields.stream().filter(field -> field.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static Optional<FormField> firstString(List<FormField> fields) {
        return fields.stream()
                .filter(field -> field.hasWidget("string") && !field.name().startsWith("$"))
                .findFirst();
    }
}
