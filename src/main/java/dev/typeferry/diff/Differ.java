package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Inclusion;
import dev.typeferry.convert.Document;
import dev.typeferry.format.Format;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Stacks;
import dev.typeferry.validate.GraphCheck;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Compares two documents in any formats. It holds no state between calls. */
public final class Differ {
    /** A comparison, with the formats that its documents were read as. */
    public record Outcome(Comparison comparison, Format oldFormat, Format newFormat) {}

    private final Limits limits;
    private final BooleanSupplier isAbandoned;

    public Differ(Limits limits) {
        this(limits, () -> false);
    }

    public Differ(Limits limits, BooleanSupplier isAbandoned) {
        this.limits = limits;
        this.isAbandoned = isAbandoned;
    }

    /** A fault in either document is refused as converting refuses it, with its side in the diagnostics. */
    public Comparison compare(Document old, Document next, Options options) {
        return outcomeOf(old, next, options).comparison();
    }

    /** As {@link #compare}, for a caller that also tells which formats were detected. */
    public Outcome outcomeOf(Document old, Document next, Options options) {
        return Stacks.call(
                GraphCheck.stackBytes(limits) + Inclusion.STACK_BYTES, () -> run(new Both<>(old, next), options));
    }

    private Outcome run(Both<Document> documents, Options options) {

        Job job = new Job(limits, isAbandoned);

        Both<Version> versions = Version.read(documents, options, job);
        ComparisonContext context =
                new ComparisonContext(versions, new Pairing(versions, options.get(CommonOptions.RENAME), job), job);

        Relations relations = new Relations(context);
        Findings findings =
                new Findings(context, new Roles(versions, context.pairing, options.get(CommonOptions.DIFF_ROLE)));
        new SurfaceChanges(context, findings).find();
        if (versions.all(Version::isQueried)) {
            new GraphQlChanges(context, findings).find();
        } else {
            context.changed.forEach(new Walk(context, findings)::compare);
            relations.complete(findings.witnesses.found);
            relations.explainTheRest(findings);
        }
        ChangeList found = findings.weigh();
        new Conclusiveness(context, findings.roles).report();

        Examples examples = new Examples(context, found.typesWithExamples());
        List<Comparison.Entry> types = relations.entries(examples);
        List<Change> changes = found.changes(examples);
        List<Diagnostic> diagnostics = Stream.of(
                        context.diagnostics(Side.OLD), context.diagnostics(Side.NEW), job.diagnostics())
                .flatMap(List::stream)
                .toList();
        Comparison comparison = AcceptedChanges.apply(
                options.get(CommonOptions.DIFF_ACCEPTED), new Comparison(types, changes, diagnostics));
        return new Outcome(comparison, versions.old().format(), versions.next().format());
    }
}
