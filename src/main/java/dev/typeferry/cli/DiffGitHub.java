package dev.typeferry.cli;

import dev.typeferry.cli.Annotations.Annotation;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;

/** A comparison as the workflow commands from which GitHub Actions makes annotations. */
final class DiffGitHub {
    private DiffGitHub() {}

    /** GitHub shows only the first ten of a level, so what casts doubt on the verdict comes first. */
    static String of(Comparison comparison, Annotations annotations, Severity least) {
        StringBuilder text = new StringBuilder(comparison.conclusive() ? "" : command(annotations.inconclusive(), ""));
        comparison.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity().compareTo(least) <= 0)
                .forEach(diagnostic -> text.append(command(annotations.of(diagnostic), "")));
        comparison.changes().stream()
                .filter(change -> DiffText.isShown(change, least))
                .forEach(change -> text.append(command(annotations.of(change), " (id " + change.id() + ")")));
        return text + DiffText.lastLine(comparison);
    }

    /** Only the first line of a span is marked, since the annotation appears under the last. */
    private static String command(Annotation annotation, String afterTitle) {
        Position start = annotation.span().startPosition();
        Position end = annotation.span().endPosition();
        return "::%s file=%s,line=%s,col=%s%s,title=%s::%s\n"
                .formatted(
                        annotation.severity() == Severity.INFO
                                ? "notice"
                                : annotation.severity().id(),
                        property(annotation.file()),
                        start.line(),
                        start.column(),
                        end.line() == start.line() ? ",endColumn=" + end.column() : "",
                        property(annotation.code() + afterTitle),
                        data(annotation.text()));
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
