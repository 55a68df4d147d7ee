package dev.typeferry.format.decap;

import dev.typeferry.text.Job;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the field that names an entry, without which Decap cannot save one. */
final class Identifiers {
    private static final List<String> TELLING_NAMES =
            List.of("title", "name", "slug", "label", "headline", "id", "path");

    /** Decap reads an identifier as a path, in which these characters separate. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[^.\\[\\]]+");

    private Identifiers() {}

    static Form ensure(Form form, Job job) {
        Optional<Field> found = find(form);
        if (found.isEmpty()) {
            return form.withAddedTitle("Decap needs a text to name each entry by", job);
        }
        Field field = found.get();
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

    private static Optional<Field> find(Form form) {
        List<Field> usable = form.fields().stream()
                .filter(field -> PLAIN_NAME.matcher(field.name()).matches())
                .filter(field ->
                        Stream.of("string", "text", "number", "datetime").anyMatch(field::hasWidget))
                .toList();
        List<Field> required = usable.stream().filter(Field::isRequired).toList();
        // A closed type would refuse an added field, so demanding one of its own does less harm.
        boolean closed = form.entry().shape() instanceof Shape.Group group && group.closed();
        return tellingName(required)
                .or(() -> firstString(required))
                .or(() -> tellingName(usable))
                .or(() -> required.stream().findFirst())
                .or(() -> closed ? firstString(usable) : Optional.empty());
    }

    private static Optional<Field> tellingName(List<Field> fields) {
        return TELLING_NAMES.stream()
                .flatMap(name -> fields.stream().filter(field -> field.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static Optional<Field> firstString(List<Field> fields) {
        return fields.stream()
                .filter(field -> field.hasWidget("string") && !field.name().startsWith("$"))
                .findFirst();
    }
}
