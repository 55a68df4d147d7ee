package dev.typeferry.diff;

import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells when a comparison without errors would say nothing about the clients. */
record Conclusiveness(ComparisonContext context, Roles roles) {
    static final Code NOTHING_PAIRED = Code.note("nothing-paired", Severity.WARNING);
    static final Code REFERENCE_LOST = Code.note("reference-lost", Severity.WARNING);

    void report() {
        List<Pair> pairs = Lists.concat(Stream.ofNullable(context.pairing.root).toList(), context.pairing.pairs());
        if (pairs.isEmpty()) {
            report("No type has the same name in both documents", "Give old types their new names with 'rename'.");
        } else if (context.versions.all(Version::saysNothing)) {
            report(
                    "Neither document says anything about values",
                    "If they are in another format, name that with 'from'.");
        } else if (context.isAcrossFormats() && !context.comparesOperations && !Lists.any(pairs, roles::isUsed)) {
            report(
                    "No operation uses a type that both documents have",
                    "Give old types their new names with 'rename'.");
        }
        Set<String> neverResolved = context.versions.old().missingReferences().stream()
                .map(Conclusiveness::target)
                .collect(Collectors.toSet());
        for (Span reference : context.versions.next().missingReferences()) {
            if (!neverResolved.contains(target(reference))) {
                context.notes
                        .next()
                        .reportOnce(
                                REFERENCE_LOST,
                                target(reference),
                                reference,
                                "This reference leads nowhere in the new document, so what it stands for was not compared.",
                                null);
            }
        }
    }

    private void report(String cause, String hint) {
        context.job.report(NOTHING_PAIRED, Span.NONE, cause + ", so nothing was compared.", hint);
    }

    /** Its text, however it is quoted and spaced. */
    private static String target(Span reference) {
        return reference.text().replaceAll("[\\s'\"]", "");
    }
}
