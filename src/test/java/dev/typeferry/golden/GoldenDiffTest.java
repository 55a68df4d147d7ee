package dev.typeferry.golden;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Differ;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Span;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Comparisons with their expected results, in files that end in {@code .pair}:
 *
 * <pre>
 * What the case shows, in a sentence.
 * === request
 * { options: { diffRole: input } }
 * === old api.yaml
 * === new api.yaml
 * === file common.yaml
 * === output
 * === diagnostics
 * </pre>
 *
 * Both sides may refer to the files, which are optional. Users keep the ids of changes, so those must stay as they are.
 */
class GoldenDiffTest {
    static List<CaseFile> cases() {
        return CaseFile.all(".pair");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheExpectedRelationsAndChanges(CaseFile file) throws IOException {
        Comparison comparison = new Differ(Limits.DEFAULT)
                .compare(
                        document(file, "old"),
                        document(file, "new"),
                        Formats.options(file.request().object("options")));

        StringBuilder output = new StringBuilder();
        comparison.types().forEach(entry -> output.append(describe(entry)));
        comparison.changes().forEach(change -> output.append(describe(change)));
        file.assertIs(file.withResult(output.toString(), comparison.diagnostics()));
    }

    private static Document document(CaseFile file, String side) {
        return new Document(
                file.section(side).source(),
                null,
                RelatedFiles.of(
                        file.sections("file").map(CaseFile.Section::source).toList()));
    }

    private static String describe(Comparison.Entry entry) {
        return entry.relation().name().toLowerCase(Locale.ROOT) + ": " + entry.name()
                + (entry.oldName() == null ? "" : ", was " + entry.oldName()) + "\n";
    }

    private static String describe(Change change) {
        Comparison.Example example = change.example();
        return "\n%s %s: %s\n  in %s%s, old %s, new %s, id %s\n"
                        .formatted(
                                change.severity().id(),
                                change.code(),
                                change.message(),
                                change.type(),
                                change.path().isEmpty() ? "" : " at " + change.path(),
                                placeOf(change.oldSpan()),
                                placeOf(change.newSpan()),
                                change.id())
                + (change.breaks().isEmpty() ? "" : "  breaks " + change.breaks() + "\n")
                + (example == null ? "" : "  only " + example.acceptedBy().id() + " accepts " + example.value() + "\n");
    }

    private static String placeOf(Span span) {
        return span.startPosition().line() + ":" + span.startPosition().column();
    }
}
