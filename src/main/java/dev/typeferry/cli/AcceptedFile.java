package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The file of accepted changes: a YAML mapping from ids to reasons. Its text is only ever added to, and saved as UTF-8. */
final class AcceptedFile {
    static final Code INVALID = Code.error("invalid-accepted-file");

    private static final String HEADER =
            "# The changes that 'typeferry diff --accepted' lets pass, each as ID: REASON.\n";
    private static final String FORM = "Each entry is a line such as \"3f9a1c07be42\": \"No client sends it.\"";
    private static final Pattern ID = Pattern.compile("[0-9a-f]{12}");

    /** What YAML allows in no comment, or takes for the end of a line, beside control characters. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]");

    private final Path path;
    private final Job job;
    private final Source source;
    private final Map<String, String> reasons;

    /** Reads the file. One that is to be added to need not exist yet. */
    AcceptedFile(Path path, String name, boolean mayBeNew, Limits limits) {
        this.path = path;
        this.job = new Job(limits);
        this.source = mayBeNew && Files.notExists(path) ? Source.of(name, "") : DiskFiles.read(path, name, limits);
        this.reasons = parse(source, job);
    }

    Map<String, String> reasons() {
        return reasons;
    }

    /** What reading reported, such as an id that stands twice. */
    List<Diagnostic> diagnostics() {
        return job.diagnostics();
    }

    private static Map<String, String> parse(Source source, Job job) {
        Map<String, String> reasons = new LinkedHashMap<>();
        JsonValue root = source.text().isBlank() ? JsonObject.EMPTY : TreeParser.parse(source, job);
        if (root instanceof JsonObject entries) {
            entries.members().forEach(entry -> reasons.put(entry.key(), reasonOf(entry, job)));
        } else if (!(root instanceof JsonNull)) {
            throw job.refusal(
                    INVALID,
                    root.span(),
                    "Accepted changes are a mapping from ids to reasons, not "
                            + root.kind().phrase() + ".",
                    FORM);
        }
        return reasons;
    }

    private static String reasonOf(JsonMember entry, Job job) {
        Span key = entry.keySpan();
        if (!ID.matcher(entry.key()).matches()) {
            throw job.refusal(
                    INVALID, key, "'" + entry.key() + "' is no id of a change, which has 12 hexadecimal digits.", FORM);
        } else if (entry.value() instanceof JsonNumber ticket) {
            return ticket.span().text();
        } else if (entry.value() instanceof JsonString text && !text.value().isBlank()) {
            return text.value().strip();
        }
        throw job.refusal(INVALID, key, "The change " + entry.key() + " needs a reason, as text.", FORM);
    }

    /** Appends an entry for each change, under its message. Returns the new reasons by id. */
    Map<String, String> add(List<Change> changes, String reason) {
        String old = source.text();
        Map<String, String> added = new LinkedHashMap<>();
        StringBuilder lines =
                new StringBuilder(old.isBlank() ? HEADER : old.endsWith("\n") || changes.isEmpty() ? "" : "\n");
        for (Change change : changes) {
            if (added.put(change.id(), reason) == null) {
                // In quotes, no YAML tool takes an id such as 123456e78901 for a number.
                lines.append("\n# %s [%s]\n\"%s\": %s\n"
                        .formatted(comment(change.message()), change.code(), change.id(), JsonPrinter.quote(reason)));
            }
        }
        String addition = old.contains("\r\n") ? lines.toString().replace("\n", "\r\n") : lines.toString();
        if (!holdsAll(old + addition, added)) {
            throw job.refusal(
                    INVALID,
                    source.span(0, 0),
                    "Entries cannot be appended to this file, so it is left as it is.",
                    "Write it without braces, indentation or an end marker. " + FORM);
        }
        if (!addition.isEmpty()) {
            new OutputFile(path, old + addition).write(source.toString());
        }
        return added;
    }

    private static String comment(String message) {
        return UNPRINTABLE.matcher(CodeFrame.printable(message)).replaceAll(" ");
    }

    private boolean holdsAll(String text, Map<String, String> added) {
        Map<String, String> expected = new LinkedHashMap<>(reasons);
        expected.putAll(added);
        try {
            return parse(Source.of(source.name(), text), new Job(job.limits())).equals(expected);
        } catch (Refusal malformed) {
            return false;
        }
    }
}
