package dev.typeferry.validate;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Reading;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.schemacheck.CheckBudget;
import dev.typeferry.schemacheck.Phrases;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Spelling;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Checks a value against a type in any format, or a document against its format's rules. It holds no state. */
public final class Validator {
    private final Limits limits;
    private final BooleanSupplier isAbandoned;

    public Validator(Limits limits) {
        this(limits, () -> false);
    }

    public Validator(Limits limits, BooleanSupplier isAbandoned) {
        this.limits = limits;
        this.isAbandoned = isAbandoned;
    }

    /** Gives the verdict. A bad request, a limit, and unreadable definitions for an instance are refused. */
    public Validation validate(ValidationRequest request) {
        Source instance = request.instance();
        if (instance == null && request.type() != null) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST,
                    "A type is named, but there is no instance to validate against it.",
                    "Add the instance, or leave out the type to check the document itself.");
        }
        Job job = new Job(limits, isAbandoned);
        return Stacks.call(
                CheckBudget.stackBytes(limits),
                () -> instance == null
                        ? DocumentCheck.check(request.document(), request.options(), job)
                        : prepare(request.document(), request.options(), request.type(), job)
                                .validate(instance, job));
    }

    /** Reads a type once, for many instances. */
    public TypeCheck prepare(Document document, Options options, @Nullable String type) {
        return Stacks.call(CheckBudget.stackBytes(limits), () -> prepare(document, options, type, new Job(limits)));
    }

    private TypeCheck prepare(Document document, Options options, @Nullable String type, Job job) {
        Reading reading = Converter.read(document, options, job);
        JsonValue schema = TypeSchema.write(reading.graph(), choose(reading.graph(), type), job);
        return new TypeCheck(schema, reading.facts().assertsFormats(), job.diagnostics(), limits);
    }

    private static Definition choose(Graph graph, @Nullable String wanted) {
        List<String> names = graph.names();
        String name = wanted != null ? wanted : names.size() == 1 ? names.get(0) : graph.root();
        Definition found = name == null ? null : graph.find(name);
        if (found != null) {
            return found;
        }
        String listing = names.isEmpty()
                ? "The document has no types."
                : "The types are " + Phrases.list(names.stream(), names.size(), "and") + ".";
        if (wanted == null) {
            throw Refusal.badRequest(Code.UNKNOWN_TYPE, "No type is named.", listing + " Name one with 'type'.");
        }
        throw Refusal.badRequest(
                Code.UNKNOWN_TYPE,
                "There is no type '" + wanted + "'.",
                Spelling.didYouMean(wanted, names).orElse(listing));
    }
}
