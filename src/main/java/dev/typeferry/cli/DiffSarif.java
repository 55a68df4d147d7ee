package dev.typeferry.cli;

import dev.typeferry.cli.Annotations.Annotation;
import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A comparison in SARIF 2.1.0: each change is a result, and each diagnostic a notification. */
final class DiffSarif {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    private static final String HELP =
            "If the change is meant, add its id and a reason to the file that --accepted names."
                    + " 'typeferry diff --accept' does that.";

    private DiffSarif() {}

    static String of(Comparison comparison, Annotations annotations) {
        List<Change> changes = comparison.changes();
        JsonObject driver = JsonObject.builder()
                .put("name", "Typeferry")
                .put("version", DiffSarif.class.getPackage().getImplementationVersion())
                .put(
                        "rules",
                        JsonArray.of(changes.stream()
                                .map(Change::code)
                                .distinct()
                                .map(DiffSarif::rule)
                                .toList()))
                .build();
        JsonObject run = JsonObject.builder()
                .put("tool", JsonObject.of("driver", driver))
                .put("invocations", only(invocation(comparison, annotations)))
                .put("columnKind", "utf16CodeUnits")
                .put(
                        "results",
                        JsonArray.of(changes.stream()
                                .map(change -> result(change, annotations.of(change)))
                                .toList()))
                .build();
        return JsonPrinter.document(JsonObject.builder()
                .put("$schema", SCHEMA)
                .put("version", "2.1.0")
                .put("runs", only(run))
                .build());
    }

    private static JsonObject rule(String code) {
        String title = Words.capitalize(code.replace('-', ' '));
        return JsonObject.builder()
                .put("id", code)
                .put("name", Words.pascalCase(code))
                .put("shortDescription", message(title))
                .put("fullDescription", message(title + " between the old document and the new one."))
                .put("help", message(HELP))
                .build();
    }

    private static JsonObject invocation(Comparison comparison, Annotations annotations) {
        List<Annotation> notifications =
                new ArrayList<>(comparison.conclusive() ? List.of() : List.of(annotations.inconclusive()));
        comparison.diagnostics().forEach(diagnostic -> notifications.add(annotations.of(diagnostic)));
        return JsonObject.builder()
                .put("executionSuccessful", comparison.conclusive())
                .put(
                        "toolExecutionNotifications",
                        JsonArray.of(notifications.stream()
                                .map(DiffSarif::notification)
                                .toList()))
                .build();
    }

    private static JsonObject notification(Annotation annotation) {
        return JsonObject.builder()
                .put("descriptor", JsonObject.of("id", JsonString.of(annotation.code())))
                .putAll(located(annotation, ""))
                .build();
    }

    /** GitHub tells alerts apart by this one fingerprint. A hash of the line would join the changes that share one. */
    private static JsonObject result(Change change, Annotation annotation) {
        return JsonObject.builder()
                .put("ruleId", change.code())
                .putAll(located(annotation, "\nId: " + change.id()))
                .put("partialFingerprints", JsonObject.of("primaryLocationLineHash", JsonString.of(change.id())))
                .put(
                        "suppressions",
                        change.accepted() == null ? JsonArray.of(List.of()) : only(suppression(change.accepted())))
                .build();
    }

    private static JsonObject suppression(String reason) {
        return JsonObject.builder()
                .put("kind", "external")
                .put("status", "accepted")
                .put("justification", reason)
                .build();
    }

    private static JsonObject located(Annotation annotation, String afterText) {
        Position start = annotation.span().startPosition();
        Position end = annotation.span().endPosition();
        JsonObject region = JsonObject.builder()
                .put("startLine", start.line())
                .put("startColumn", start.column())
                .put("endLine", end.line())
                .put("endColumn", end.column())
                .build();
        JsonObject place = JsonObject.builder()
                .put("artifactLocation", JsonObject.of("uri", JsonString.of(uri(annotation.file()))))
                .put("region", region)
                .build();
        return JsonObject.builder()
                .put(
                        "level",
                        annotation.severity() == Severity.INFO
                                ? "note"
                                : annotation.severity().id())
                .put("message", message(annotation.text() + afterText))
                .put("locations", only(JsonObject.of("physicalLocation", place)))
                .build();
    }

    /** Even in plain text, braces mark a placeholder and brackets a link. */
    private static JsonObject message(String text) {
        return JsonObject.of(
                "text", JsonString.of(text.replaceAll("[{}]", "$0$0").replaceAll("[\\\\\\[\\]]", "\\\\$0")));
    }

    private static String uri(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }

    private static JsonArray only(JsonValue item) {
        return JsonArray.of(List.of(item));
    }
}
