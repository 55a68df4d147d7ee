package dev.typeferry.format.python.writer;

import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Target;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Optional;

/** What Python and Pydantic can do. */
record PythonTarget(PythonNames names, PythonPatterns patterns, PythonWriter.Settings settings, Job job)
        implements Target, Review {
    @Override
    public String title() {
        return "Python";
    }

    @Override
    public String decoder() {
        return "Pydantic";
    }

    @Override
    public boolean isStructural() {
        return true;
    }

    @Override
    public boolean assumesTypes() {
        return settings.assumesTypes();
    }

    @Override
    public boolean canMatch(String pattern) {
        return patterns.of(pattern).isPresent();
    }

    @Override
    public boolean canName(String jsonName) {
        return PythonLiterals.isUnicode(jsonName);
    }

    @Override
    public Optional<String> beyondEnum(List<JsonValue> values) {
        return Lists.all(values, PythonLiterals::fitsLiteral) ? Optional.empty() : Optional.of("such values");
    }

    @Override
    public Review review() {
        return this;
    }

    @Override
    public void use(Use use) {
        if (settings.formatTypes() && ScalarHints.formatTypeOf(use) != null) {
            job.reportOnce(
                    Code.FORMAT_ENFORCED,
                    use.meta().span(),
                    "The formats date-time, date and uuid are datetime, date and UUID, which refuse any other text"
                            + " and write their own spelling. A datetime has no leap seconds or nanoseconds.",
                    "Set pyFormatTypes to false to keep them as text.");
        }
    }

    /** A model enforces all that a struct says. */
    @Override
    public void struct(Struct struct, Place place) {}
}
