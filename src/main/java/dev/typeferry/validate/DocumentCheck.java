package dev.typeferry.validate;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Detector;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a document by itself: with its format's own validator where there is one, and then with our reader. */
final class DocumentCheck {
    /** The warnings of a reader that are the document's fault, rather than something that the graph cannot hold. */
    private static final Set<String> FAULTS =
            Set.of(Code.MISSING_REFERENCE.id(), Code.CIRCULAR_REFERENCE.id(), Code.MALFORMED_KEYWORD.id());

    private DocumentCheck() {}

    static Validation check(Document document, Options options, Job job) {
        Input input = new Input(document.source(), document.files(), job);
        List<Diagnostic> errors = new ArrayList<>();
        List<Diagnostic> readersErrors = new ArrayList<>();
        try {
            Format claimant = Formats.claiming(document.format(), options);
            Format format = claimant != null
                    ? claimant
                    : document.format() != null
                            ? Detector.refine(document.format(), input)
                            : Detector.detect(input, job);
            // Queries are no schema, and their reader checks them.
            Format.Check check = claimant == null ? format.check() : null;
            if (check != null) {
                errors.addAll(check.problems().apply(input, job));
            }
            // After a complete check the reader would only tell each fault again, at another place.
            if (check == null || errors.isEmpty() || !check.complete()) {
                Converter.read(new Document(document.source(), format, document.files()), options, job);
            }
        } catch (Refusal refusal) {
            readersErrors.addAll(faults(refusal));
        }
        Map<Boolean, List<Diagnostic>> reported =
                job.diagnostics().stream().collect(Collectors.partitioningBy(DocumentCheck::isFault));
        reported.getOrDefault(true, List.of()).forEach(fault -> readersErrors.add(asError(fault)));
        readersErrors.removeIf(fault -> errors.stream().anyMatch(error -> sharePlace(error.span(), fault.span())));
        errors.addAll(readersErrors);
        errors.sort(Comparator.comparing((Diagnostic error) ->
                        Objects.toString(error.span().source().name(), ""))
                .thenComparingInt(error -> error.span().start()));
        return new Validation(errors, reported.getOrDefault(false, List.of()));
    }

    /** The faults for which a text was refused. A refusal for any other reason is no verdict, and is thrown again. */
    static List<Diagnostic> faults(Refusal refusal) {
        String cause = refusal.diagnostics().get(0).code();
        if (refusal.kind() != Refusal.Kind.UNPROCESSABLE
                || cause.equals(Code.LIMIT_EXCEEDED.id())
                || cause.equals(Detector.UNDETECTED.id())) {
            throw refusal;
        }
        return refusal.diagnostics();
    }

    private static boolean isFault(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.WARNING
                && FAULTS.contains(diagnostic.code())
                && diagnostic.span().isKnown();
    }

    /** A verdict names the fault, and not what a conversion would put in place of a missing reference. */
    private static Diagnostic asError(Diagnostic fault) {
        String message = fault.message().replace(MissingReferences.CONSEQUENCE, "");
        return new Diagnostic(Severity.ERROR, fault.code(), message, fault.hint(), fault.span(), fault.pointer());
    }

    /** Whether the reader's fault is one that the format's validator has found too. */
    private static boolean sharePlace(Span error, Span fault) {
        return error.source().equals(fault.source()) && fault.start() <= error.start() && error.start() <= fault.end();
    }
}
