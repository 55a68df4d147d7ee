package dev.typeferry.format.openapi.check;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.schemacheck.Evaluation;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An OpenAPI description while it is checked: its version, its files, and the errors found so far. */
final class OpenApiDescription {
    private final String version;
    private final Input input;
    private final Job job;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    OpenApiDescription(String version, Input input, Job job) {
        this.version = version;
        this.input = input;
        this.job = job;
    }

    String version() {
        return version;
    }

    boolean isSince(String earliest) {
        return version.compareTo(earliest) >= 0;
    }

    /** Whether a reference crosses files or stands in another. Bundlers resolve those in any place. */
    boolean isForBundlers(JsonString reference) {
        return !reference.value().startsWith("#") || !reference.span().source().equals(input.document());
    }

    boolean isInOtherDialect(JsonObject schema) {
        String dialect = schema.has("$schema")
                ? schema.string("$schema")
                : ((JsonObject) input.tree(input.document())).string("jsonSchemaDialect");
        return dialect != null && !dialect.contains("2020-12") && !dialect.contains("spec.openapis.org");
    }

    /** The file that a reference names, if it is at hand. */
    Optional<Source> fileOf(JsonString reference) {
        Source from = reference.span().source();
        String path = reference.value().replaceFirst("#.*", "");
        return path.isEmpty()
                ? Optional.of(from)
                : JsonPointers.percentDecode(path)
                        .flatMap(name -> input.find(FilePaths.resolve(FilePaths.of(from), name)));
    }

    /** The path after a reference's {@code #}, unless that is an anchor or malformed. */
    static Optional<List<String>> pathOf(JsonString reference) {
        String fragment = reference.value().replaceFirst("^[^#]*#?", "");
        return JsonPointers.parse(JsonPointers.percentDecode(fragment).orElse(fragment));
    }

    Optional<JsonValue> target(JsonString reference) {
        return fileOf(reference)
                .flatMap(file -> pathOf(reference).map(path -> JsonPointers.find(input.tree(file), path)));
    }

    /** The object at the end of a chain of references; nothing if the chain breaks, leaves our files or is a circle. */
    Optional<JsonObject> resolve(JsonValue value) {
        Set<Span> seen = new LinkedHashSet<>();
        JsonValue next = value;
        while (next instanceof JsonObject object && seen.add(object.span())) {
            job.tick();
            if (!(object.get("$ref") instanceof JsonString reference)) {
                return Optional.of(object);
            }
            next = target(reference).orElse(null);
        }
        return Optional.empty();
    }

    void error(String keyword, Span span, String message) {
        error(keyword, span, message, null);
    }

    void error(String keyword, Span span, String message, @Nullable String hint) {
        if (errors.size() < Evaluation.MAX_ERRORS) {
            String pointer = JsonPointers.of(input.tree(span.source()), span);
            errors.add(new Diagnostic(Severity.ERROR, keyword, message, hint, span, pointer));
        } else {
            Evaluation.reportTooManyErrors(job);
        }
    }

    void warning(Code code, Span span, String message) {
        job.report(code, span, message);
    }

    List<Diagnostic> errors() {
        return List.copyOf(errors);
    }
}
