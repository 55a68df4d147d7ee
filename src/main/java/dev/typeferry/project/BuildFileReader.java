package dev.typeferry.project;

import dev.typeferry.convert.Formats;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.lang.reflect.RecordComponent;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds a build file to its records. It reports all the wrong keys and values at once, each at its place. */
final class BuildFileReader {
    static final Code INVALID = Code.error("invalid-build-file");

    private static final String QUOTE_GLOBS = "Put quotes around a glob that begins with !, * or {.";

    private final Job job;
    private final List<Diagnostic> errors = new ArrayList<>();

    private BuildFileReader(Job job) {
        this.job = job;
    }

    /** The file's conversions, which are refused if any has a fault. The job gets the warnings. */
    static List<Task> read(Source source, Job job) {
        BuildFileReader reader = new BuildFileReader(job);
        List<Task> tasks = reader.tasks(source.text().isBlank() ? JsonObject.EMPTY : parse(source, job), source);
        if (!reader.errors.isEmpty()) {
            reader.errors.sort(Comparator.comparingInt(error -> error.span().start()));
            throw new Refusal(Refusal.Kind.UNPROCESSABLE, reader.errors);
        }
        return tasks;
    }

    /** YAML takes {@code *.json} for an alias. */
    private static JsonValue parse(Source source, Job job) {
        try {
            return TreeParser.parse(source, job);
        } catch (Refusal refusal) {
            Diagnostic cause = refusal.diagnostics().get(0);
            throw source.text().startsWith("*", cause.span().start())
                    ? job.refusal(Code.SYNTAX_ERROR, cause.span(), cause.message(), QUOTE_GLOBS)
                    : refusal;
        }
    }

    private List<Task> tasks(JsonValue root, Source source) {
        JsonObject file = root instanceof JsonObject object ? object : JsonObject.EMPTY;
        checkKeys(file, BuildFile.class);
        JsonValue listed = file.get("conversions");
        if (!(listed instanceof JsonArray) && errors.isEmpty()) {
            error(
                    listed == null ? source.span(0, 0) : listed.span(),
                    "The file must have a list named 'conversions'.",
                    "For example: conversions: [{inputs: api.yaml, to: ts, output: src/api.ts}]");
        }
        List<Task> tasks = new ArrayList<>();
        for (JsonValue item : file.items("conversions")) {
            if (item instanceof JsonObject entry) {
                task(entry).ifPresent(tasks::add);
            } else {
                error(item.span(), "A conversion is an object with 'inputs', 'to' and 'output'.", null);
            }
        }
        return tasks;
    }

    private Optional<Task> task(JsonObject entry) {
        int before = errors.size();
        checkKeys(entry, BuildFile.Step.class);
        // A misspelt key is missing too, which need not be said.
        if (errors.size() == before) {
            Stream.of("inputs", "to", "output")
                    .filter(key -> valueOf(entry, key) == null)
                    .forEach(key -> error(entry.span(), "This conversion needs '" + key + "'.", null));
        }
        BuildFile.Step step = new BuildFile.Step(
                globs(entry, "inputs"),
                text(entry, "from", name -> Formats.named(name).requireReader()),
                Objects.toString(text(entry, "to", name -> Formats.named(name).requireWriter()), ""),
                Objects.toString(text(entry, "output", BuildFileReader::checkPath), ""),
                globs(entry, "with"),
                text(entry, "encoding", Encodings::named),
                options(entry));
        if (errors.size() > before) {
            return Optional.empty();
        }
        return Optional.of(new Task(step, entry));
    }

    private void checkKeys(JsonObject object, Class<? extends Record> type) {
        List<String> keys = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        for (JsonMember member : object.members()) {
            if (!keys.contains(member.key())) {
                boolean isOption =
                        Lists.any(Formats.OPTIONS, option -> option.name().equals(member.key()));
                error(
                        member.keySpan(),
                        "There is no key '" + member.key() + "' here.",
                        isOption
                                ? "It belongs under a conversion's 'options'."
                                : Spelling.didYouMean(member.key(), keys)
                                        .orElse("The keys are " + String.join(", ", keys) + "."));
            }
        }
    }

    /** Refuses a name that this system cannot have. */
    private static void checkPath(String name) {
        Path unused = Path.of(name);
    }

    /** A value that {@code check} may refuse. */
    private @Nullable String text(JsonObject entry, String key, Consumer<String> check) {
        JsonValue value = valueOf(entry, key);
        if (value instanceof JsonString text && !text.value().isEmpty()) {
            at(value.span(), () -> check.accept(text.value()));
            return text.value();
        } else if (value != null) {
            error(value.span(), "'" + key + "' takes one name.", null);
        }
        return null;
    }

    private List<String> globs(JsonObject entry, String key) {
        JsonValue value = valueOf(entry, key);
        if (value == null) {
            return List.of();
        }
        List<String> globs = new ArrayList<>();
        for (JsonValue item : value instanceof JsonArray list ? list.items() : List.of(value)) {
            if (item instanceof JsonString glob && !glob.value().isEmpty()) {
                globs.add(glob.value());
            } else {
                error(item.span(), "'" + key + "' takes a file, a folder or a glob, or a list of them.", QUOTE_GLOBS);
            }
        }
        return globs;
    }

    private JsonObject options(JsonObject entry) {
        JsonValue value = valueOf(entry, "options");
        if (value != null && !(value instanceof JsonObject)) {
            error(value.span(), "'options' takes an object, such as {split: true}.", null);
        }
        for (JsonMember member : entry.object("options").members()) {
            at(member.keySpan(), () -> {
                Option<?> option = Formats.option(member.key());
                if (Task.fileNamedBy(option, member.value()) == null) {
                    at(member.value().span(), () -> Options.DEFAULTS.withJson(option, Task.asWritten(member.value())));
                }
            });
        }
        return entry.object("options");
    }

    private static @Nullable JsonValue valueOf(JsonObject entry, String key) {
        JsonValue value = entry.get(key);
        return value instanceof JsonNull ? null : value;
    }

    /** Runs a check, and notes its refusal at a place. */
    private void at(Span span, Runnable check) {
        try {
            check.run();
        } catch (Refusal | InvalidPathException failure) {
            errors.addAll(Failures.diagnostics(failure, span));
        }
    }

    private void error(Span span, String message, @Nullable String hint) {
        errors.addAll(job.refusal(INVALID, span, message, hint).diagnostics());
    }
}
