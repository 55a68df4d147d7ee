package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import dev.typeferry.tree.parser.TreeParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and folders around a document. The path of a folder is empty or ends in a slash. */
final class ProjectFiles {
    static final Code CONFIG_IGNORED = Code.note("config-ignored", Severity.WARNING);
    static final Code IMPORT_GUESSED = Code.note("import-guessed", Severity.INFO);
    static final String NODE_MODULES = "node_modules/";
    static final String TYPES = NODE_MODULES + "@types/";

    private static final Pattern REPEATED_SLASH = Pattern.compile("(?<=[^:/])//++");

    private final Input input;
    private final Job job;
    private final Map<String, Optional<JsonObject>> objects = new HashMap<>();

    ProjectFiles(Input input, Job job) {
        this.input = input;
        this.job = job;
    }

    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    static String asFolder(String path) {
        return path.isEmpty() || path.endsWith("/") ? path : path + "/";
    }

    static boolean isInstalled(String path) {
        return path.startsWith(NODE_MODULES) || path.contains("/" + NODE_MODULES);
    }

    /** The strings in a JSON list, or the one string that stands in its place. */
    static List<String> strings(@Nullable JsonValue value) {
        return texts(value).map(JsonString::value).toList();
    }

    static Stream<JsonString> texts(@Nullable JsonValue value) {
        return (value instanceof JsonArray list ? list.items().stream() : Stream.ofNullable(value))
                .flatMap(item -> item instanceof JsonString text ? Stream.of(text) : Stream.empty());
    }

    String join(String folder, String path) {
        String clean = REPEATED_SLASH.matcher(path.replace('\\', '/')).replaceAll("/");
        return input.files().normalize(FilePaths.resolve(folder, clean));
    }

    /** A form in which paths can be compared: {@code ../} is above {@code src/}, but the text does not show it. */
    String absolute(String path) {
        return FilePaths.resolve(input.files().workingFolder(), path);
    }

    String realFolder(String folder) {
        return asFolder(input.files().realPath(folder));
    }

    Optional<Source> find(String path) {
        job.tick();
        return input.find(path);
    }

    List<String> list(String folder) {
        job.tick();
        return input.files().list(folder);
    }

    /** The folders in a folder that may hold a project's own files. */
    List<String> foldersIn(String folder) {
        return list(folder).stream()
                .filter(name -> name.endsWith("/") && !name.startsWith(".") && !name.equals(NODE_MODULES))
                .map(name -> folder + name)
                .toList();
    }

    /** The folders that a pattern such as {@code packages/*} fits. */
    Set<String> foldersFitting(String pattern) {
        Set<String> folders = Set.of("");
        for (String segment : pattern.split("(?<=/)", -1)) {
            Set<String> next = new LinkedHashSet<>();
            Deque<String> pending = new ArrayDeque<>(folders);
            while (!pending.isEmpty()) {
                String folder = pending.remove();
                if (segment.equals("**/")) {
                    pending.addAll(next.add(folder) ? foldersIn(folder) : List.of());
                } else if (segment.contains("*") || segment.contains("?")) {
                    next.addAll(Lists.filter(foldersIn(folder), path -> Globs.fits(folder + segment, path)));
                } else {
                    next.add(folder + segment);
                }
            }
            folders = next;
        }
        return folders;
    }

    /** Whether one of the patterns fits a path or a folder above it. */
    boolean fitsAny(List<String> patterns, String path) {
        job.tick();
        return Lists.any(patterns, pattern -> Globs.fits(absolute(pattern), absolute(path)));
    }

    /** A folder and those above it, the nearest first. */
    List<String> upFrom(String start) {
        List<String> folders = new ArrayList<>();
        for (String folder = start; folder != null; folder = parentOf(folder)) {
            folders.add(folder);
        }
        return folders;
    }

    private @Nullable String parentOf(String folder) {
        if (folder.equals("/")) {
            return null;
        } else if (!folder.isEmpty() && !folder.equals("../") && !folder.endsWith("/../")) {
            return folderOf(folder.substring(0, folder.length() - 1));
        }
        // Above the working folder, the way up ends at the root of the disk.
        return input.files().readsDisk()
                        && absolute(folder).chars().filter(c -> c == '/').count() > 1
                ? folder + "../"
                : null;
    }

    /** The content of a tsconfig.json or package.json. One that is no JSON is reported and counts as absent. */
    Optional<JsonObject> json(String path) {
        return objects.computeIfAbsent(path, unused -> find(path).flatMap(file -> parse(file, JsonParser::parse)));
    }

    /** The same for a file in YAML. */
    Optional<JsonValue> yaml(String path) {
        return find(path).flatMap(file -> parse(file, TreeParser::parse));
    }

    void reportUnbuilt(PackageJson manifest, String target, Source source) {
        job.report(
                IMPORT_GUESSED,
                manifest.json().span(),
                target + " is not built, so " + source.name() + " is taken for its source.",
                "Build the package, or state \"outDir\" and \"rootDir\" in its tsconfig.json.");
    }

    /** Notes a configuration that is named and not found. */
    void reportMissing(JsonString name) {
        job.report(
                CompilerOptions.NOT_APPLIED,
                name.span(),
                "The configuration '" + name.value() + "' was not found, so imports are resolved without it.");
    }

    private Optional<JsonObject> parse(Source source, BiFunction<Source, Job, JsonValue> parser) {
        try {
            // With a job of its own, a repeated key in some package's manifest is not the user's warning.
            return !source.text().isBlank() && parser.apply(source, job.withSameDeadline()) instanceof JsonObject object
                    ? Optional.of(object)
                    : Optional.of(JsonObject.EMPTY);
        } catch (Refusal refusal) {
            job.report(
                    CONFIG_IGNORED,
                    refusal.diagnostics().get(0).span(),
                    refusal.diagnostics().get(0).message() + " Imports are resolved without this file.");
            return Optional.empty();
        }
    }
}
