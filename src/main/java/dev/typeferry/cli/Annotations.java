package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Side;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Pins changes and diagnostics to the new side's files, which are all that a pull request can show. */
final class Annotations {
    /**
     * A remark on a stretch of a file.
     *
     * @param file its path from the top of the repository
     */
    record Annotation(Severity severity, String code, String text, String file, Span span) {}

    private final Path directory;
    private final Span start;
    private final Path top;

    /** What has no place in the repository's new files is pinned to the start of this document. */
    Annotations(Source document, Path directory) {
        this.directory = directory;
        this.start = document.span(0, 0);
        Path folder = fileOf(start);
        while (folder != null && !Files.exists(folder.resolve(".git"))) {
            folder = folder.getParent();
        }
        this.top = folder == null ? DiskPaths.real(directory) : folder;
    }

    Annotation of(Change change) {
        Span span = pinned(change.newSpan());
        List<String> lines =
                List.of(change.message(), DiffText.effect(change), elsewhere(DiffText.spanOf(change), span));
        return annotation(change.severity(), change.code(), lines, span);
    }

    Annotation of(Diagnostic diagnostic) {
        Span span = Side.NEW.id().equals(diagnostic.side()) ? pinned(diagnostic.span()) : start;
        List<String> lines = List.of(DiffText.withSide(diagnostic).message(), elsewhere(diagnostic.span(), span));
        return annotation(diagnostic.severity(), diagnostic.code(), lines, span);
    }

    Annotation inconclusive() {
        return annotation(Severity.ERROR, "inconclusive", List.of(DiffText.INCONCLUSIVE), start);
    }

    private Span pinned(Span span) {
        return span.isKnown() && fileOf(span).startsWith(top) ? span : start;
    }

    private static String elsewhere(Span meant, Span pinned) {
        return meant.isKnown() && !meant.equals(pinned) ? "See " + DiffText.place(meant) + "." : "";
    }

    private Annotation annotation(Severity severity, String code, List<String> lines, Span span) {
        String text = String.join("\n", Lists.map(Lists.filter(lines, line -> !line.isEmpty()), CodeFrame::printable));
        return new Annotation(severity, code, text, DiskPaths.nameIn(top, fileOf(span)), span);
    }

    private Path fileOf(Span span) {
        return DiskPaths.real(
                DiskPaths.resolve(directory, Objects.toString(span.source().name(), "stdin")));
    }
}
