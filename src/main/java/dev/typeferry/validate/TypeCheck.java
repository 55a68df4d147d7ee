package dev.typeferry.validate;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.schemacheck.CheckBudget;
import dev.typeferry.schemacheck.Evaluation;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.stream.Stream;

/** A type that was read once, for validating any number of instances, on any number of threads. */
@PublicApi
public final class TypeCheck {
    private final JsonValue schema;
    private final boolean assertsFormats;
    private final List<Diagnostic> fromReading;
    private final Limits limits;

    TypeCheck(JsonValue schema, boolean assertsFormats, List<Diagnostic> fromReading, Limits limits) {
        this.schema = schema;
        this.assertsFormats = assertsFormats;
        this.fromReading = fromReading;
        this.limits = limits;
    }

    /** Validates JSON, YAML or the front matter of Markdown. Other text is invalid; only a limit is refused. */
    public Validation validate(String instance) {
        return validate(Source.of(null, instance));
    }

    public Validation validate(Source instance) {
        return Stacks.call(CheckBudget.stackBytes(limits), () -> validate(instance, new Job(limits)));
    }

    Validation validate(Source instance, Job job) {
        List<Diagnostic> errors;
        try {
            Input input = new Input(instance, RelatedFiles.NONE, job);
            JsonValue value = FrontMatter.of(instance, job).orElseGet(() -> input.tree(instance));
            Evaluation evaluation = new Evaluation(value, assertsFormats, job);
            errors = evaluation.against(TypeSchema.compile(schema, () -> evaluation));
        } catch (Refusal refusal) {
            errors = DocumentCheck.faults(refusal);
        }
        return new Validation(
                errors,
                Stream.concat(fromReading.stream(), job.diagnostics().stream())
                        .distinct()
                        .toList());
    }
}
