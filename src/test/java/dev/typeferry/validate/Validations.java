package dev.typeferry.validate;

import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shorthands for the tests of validation. */
final class Validations {
    private Validations() {}

    static Validation validate(String definitions, @Nullable String type, @Nullable String instance) {
        return validate(Limits.DEFAULT, definitions, type, instance);
    }

    static Validation validate(Limits limits, String definitions, @Nullable String type, @Nullable String instance) {
        return new Validator(limits)
                .validate(new ValidationRequest(
                        new Document(Source.of(null, definitions), null, RelatedFiles.NONE),
                        Options.DEFAULTS,
                        type,
                        instance == null ? null : Source.of(null, instance)));
    }

    /** Each error on a line: its place, pointer, keyword, message and hint. */
    static List<String> lines(Validation validation) {
        return validation.errors().stream()
                .map(error -> (error.place() + " " + error.pointer() + " " + error.code() + ": " + error.message() + " "
                                + Objects.toString(error.hint(), ""))
                        .strip())
                .toList();
    }

    static List<String> errors(String schema, String instance) {
        return lines(validate(schema, null, instance));
    }
}
