package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffLayoutsTest {
    private static final Source OLD = Source.of("api.yaml", "a: 1\nb: 2\n").labelled("main:api.yaml");
    private static final Source NEW = Source.of("v 1,+%.yaml", "a: 1\nb: 3\n");
    private static final String MARKUP = "50% {0} [a](1) \\ `b`|</code>\n::error::@all www.example.com";

    private Annotations annotations;

    @BeforeEach
    void runInASubfolder(@TempDir Path top) throws IOException {
        Files.createDirectory(top.resolve(".git"));
        annotations = new Annotations(NEW, Files.createDirectory(top.resolve("api")));
    }

    @Test
    void annotationsEscapeDataAndProperties() {
        assertThat(DiffGitHub.of(of(change(Severity.ERROR, MARKUP, NEW.span(8, 9))), annotations, Severity.WARNING))
                .isEqualTo("""
                        ::error file=api/v 1%2C+%25.yaml,line=2,col=4,endColumn=5,title=type-changed (id 0123456789ab)::\
                        50%25 {0} [a](1) \\ `b`|</code> ::error::@all www.example.com%0ABreaks writers of A
                        1 error, 0 warnings, 0 infos. 0 types compared, 0 undecided.
                        """);
    }

    @Test
    void whatHasNoPlaceInTheNewFilesIsPinnedToTheirStart() {
        Span outside = Source.of("../../other.yaml", "a: 1").span(3, 4);
        Diagnostic ofOld = new Diagnostic(Severity.WARNING, "not-static", "Odd.", null, OLD.span(5, 6), null, "old");
        Comparison comparison = new Comparison(
                List.of(),
                List.of(change(Severity.ERROR, "Gone.", Span.NONE), change(Severity.ERROR, "Far.", outside)),
                List.of(ofOld));

        assertThat(DiffGitHub.of(comparison, annotations, Severity.WARNING)
                        .lines()
                        .limit(3))
                .allMatch(line -> line.contains(" file=api/v 1%2C+%25.yaml,line=1,"))
                .extracting(line -> line.replaceFirst(".*%0A", ""))
                .containsExactly("See main:api.yaml:2:1.", "See main:api.yaml:2:4.", "See ../../other.yaml:1:4.");
    }

    @Test
    void sarifEscapesMessagesAndUris() {
        String sarif = DiffSarif.of(of(change(Severity.WARNING, MARKUP, NEW.span(8, 9))), annotations);

        assertThat(at(sarif, "/runs/0/tool/driver/rules/0/id")).isEqualTo(json("\"type-changed\""));
        assertThat(at(sarif, "/runs/0/results/0")).isEqualTo(json("""
                {"ruleId": "type-changed", "level": "warning",
                 "message": {"text": "50% {{0}} \\\\[a\\\\](1) \\\\\\\\ `b`|</code> ::error::@all www.example.com\\nMay break writers of A\\nId: 0123456789ab"},
                 "locations": [{"physicalLocation": {"artifactLocation": {"uri": "api/v%201%2C%2B%25.yaml"},
                   "region": {"startLine": 2, "startColumn": 4, "endLine": 2, "endColumn": 5}}}],
                 "partialFingerprints": {"primaryLocationLineHash": "0123456789ab"}, "suppressions": []}"""));
    }

    @Test
    void usersTextStaysTextInMarkdown() {
        assertThat(DiffMarkdown.of(of(change(Severity.ERROR, MARKUP, NEW.span(8, 9)))))
                .startsWith("**Breaking changes.** 1 error,")
                .contains(
                        "| error | <code>50% {0} &#91;a&#93;(1) &#92; &#96;b&#96;&#124;&#60;/code&#62; "
                                + "&#58;&#58;error&#58;&#58;&#64;all www&#46;example.com</code><br>Breaks <code>writers of A</code> |");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void markdownFitsACommentAndCountsWhatItLeavesOut(int length) {
        String text = "|".repeat(length);
        List<Diagnostic> warnings = IntStream.range(0, 500)
                .mapToObj(
                        number -> new Diagnostic(Severity.WARNING, "code-" + number % 50, text, null, Span.NONE, null))
                .toList();
        List<Change> changes = Lists.concat(
                Collections.nCopies(2000, change(Severity.ERROR, text, NEW.span(8, 9))),
                Collections.nCopies(7, change(Severity.INFO, "Mild.", NEW.span(8, 9))));

        String markdown = DiffMarkdown.of(new Comparison(List.of(), changes, warnings));

        long errors =
                markdown.lines().filter(line -> line.startsWith("| error")).count();
        long diagnostics =
                markdown.lines().filter(line -> line.startsWith("- ")).count();
        assertThat(List.of(errors, diagnostics)).doesNotContain(0L);
        assertThat(markdown)
                .hasSizeLessThan(60_000)
                .contains("comment:** %s diagnostics, %s errors, 7 infos.".formatted(500 - diagnostics, 2000 - errors));
    }

    @Test
    void anInconclusiveComparisonIsGreenNowhere() {
        Diagnostic cause = new Diagnostic(Severity.WARNING, "nothing-paired", "No pairs.", null, Span.NONE, null);
        Comparison comparison = new Comparison(List.of(), List.of(), List.of(cause));

        assertThat(DiffCommand.Threshold.ERROR.exitCode(comparison)).isEqualTo(2);
        assertThat(DiffCommand.Threshold.NEVER.exitCode(comparison)).isZero();
        assertThat(DiffText.of(comparison, Severity.ERROR, false)).startsWith("Inconclusive");
        assertThat(DiffMarkdown.of(comparison)).startsWith("**Inconclusive").contains("No pairs.");
        assertThat(DiffGitHub.of(comparison, annotations, Severity.WARNING))
                .startsWith("::error ")
                .contains("::No pairs.");
        assertThat(at(DiffSarif.of(comparison, annotations), "/runs/0/invocations/0/executionSuccessful"))
                .isEqualTo(json("false"));
    }

    private static Comparison of(Change change) {
        return new Comparison(List.of(), List.of(change), List.of());
    }

    private static Change change(Severity severity, String message, Span inNew) {
        return new Change(
                "A",
                "",
                null,
                "type-changed",
                severity,
                Map.of(Change.Party.WRITERS, "A"),
                message,
                OLD.span(8, 9),
                inNew,
                null,
                "0123456789ab",
                null);
    }

    private static JsonValue at(String text, String pointer) {
        return JsonPointers.find(json(text), JsonPointers.parse(pointer).orElseThrow());
    }

    private static JsonValue json(String text) {
        return JsonParser.tryParse(text).orElseThrow();
    }
}
