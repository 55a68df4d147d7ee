package dev.typeferry.project.init;

import dev.typeferry.convert.Detector;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.FileContent;
import dev.typeferry.project.disk.GeneratedMark;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds descriptions of APIs and folders of schemas among JSON and YAML files. Only the likely files are parsed. */
final class SchemaFiles {
    static final String NAMES = ".*\\.(?:json|ya?ml)";

    private static final Pattern TELLING_START = Pattern.compile(
            "\\b(?:openapi|swagger|asyncapi)[\"']?\\s*+:\\s*+[\"']?\\d|//json-schema\\.org/|\"__schema\"");
    /** With sorted keys, the telling one comes last. */
    private static final Pattern TELLING_PATH =
            Pattern.compile("(?i)(?:openapi|swagger|asyncapi|api-?docs)[^/]*+$|\\.schema\\.\\w++$|(?:^|/)schemas?/");

    private static final Pattern REFERENCE = Pattern.compile("\\$ref[\"']?\\s*+:\\s*+[\"']?+([^#\"'}\\r\\n]++)");

    private final Workspace workspace;
    private final List<String> notes;
    private final Map<Path, Format> descriptions = new LinkedHashMap<>();
    private final Map<Path, Format> schemas = new LinkedHashMap<>();
    private final List<Path> introspections = new ArrayList<>();

    /** Sorts the files. The notes get a line for each that says what it is, but is broken. */
    SchemaFiles(Workspace workspace, List<Path> files, List<String> notes) {
        this.workspace = workspace;
        this.notes = notes;
        for (Path file : files) {
            String name = Workspace.fileName(file);
            if (name.matches("(?s)" + NAMES) && !name.matches("package\\.json|.*-lock\\.\\w+|typeferry\\..*")) {
                boolean declared = TELLING_START.matcher(FileContent.head(file)).find();
                if ((declared || TELLING_PATH.matcher(workspace.nameOf(file)).find()) && !GeneratedMark.isOn(file)) {
                    sort(file, declared);
                }
            }
        }
    }

    private void sort(Path file, boolean declared) {
        Job job = new Job(Limits.DEFAULT);
        try {
            Source source = DiskFiles.read(file, workspace.nameOf(file), job.limits());
            Input input = new Input(source, RelatedFiles.NONE, job);
            Format format = Detector.detect(input, job);
            JsonObject root = input.tree(source) instanceof JsonObject object ? object : JsonObject.EMPTY;
            FormatReader.Use use = format.requireReader().use();
            if (use == FormatReader.Use.QUERIED) {
                introspections.add(file);
            } else if (use == FormatReader.Use.SENT) {
                if (!root.isEmpty() && job.isLossless()) {
                    schemas.put(file, format);
                }
            } else if (root.has("info")) {
                descriptions.put(file, format);
            }
        } catch (Refusal refusal) {
            var cause = refusal.diagnostics().get(0);
            if (declared && !cause.code().equals(Detector.UNDETECTED.id())) {
                notes.add("Left out " + workspace.nameOf(file) + ": " + cause.message());
            }
        }
    }

    List<Path> introspections() {
        return introspections;
    }

    List<Found> found() {
        Set<Path> parts = descriptions.size() + schemas.size() > 1 ? partsOfDescriptions() : Set.of();
        List<Found> found = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        descriptions.forEach((file, format) -> {
            // openapi.json beside openapi.yaml is the same description.
            if (!parts.contains(file) && stems.add(file.toString().replaceFirst("\\w+$", ""))) {
                found.add(found(format, file, List.of(file)));
            }
        });
        Map<Path, List<Path>> byFolder = new LinkedHashMap<>();
        for (Path file : Lists.filter(List.copyOf(schemas.keySet()), schema -> !parts.contains(schema))) {
            byFolder.computeIfAbsent(folderOfSchemas(file), folder -> new ArrayList<>())
                    .add(file);
        }
        byFolder.forEach((folder, files) -> found.add(found(
                Objects.requireNonNull(schemas.get(files.get(0))), files.size() == 1 ? files.get(0) : folder, files)));
        return found;
    }

    private Found found(Format format, Path place, List<Path> files) {
        boolean one = files.size() == 1;
        String from = "from " + format.id();
        return new Found(
                format.title() + (one ? "" : " in " + files.size() + " files"),
                place,
                workspace.inputsFor(files),
                one ? Set.of(from) : Set.of(from, "several files"),
                List.of());
    }

    /** All below a folder such as {@code schemas} belong together. */
    private Path folderOfSchemas(Path file) {
        Path folder = workspace.root();
        for (Path name : folder.relativize(DiskPaths.folderOf(file))) {
            folder = folder.resolve(name);
            if (name.toString().contains("schema")) {
                break;
            }
        }
        return folder;
    }

    /** The files that a description refers to, however indirectly. Of two that refer to each other, the first is the entry. */
    private Set<Path> partsOfDescriptions() {
        Set<Path> parts = new HashSet<>();
        for (Path entry : descriptions.keySet()) {
            Deque<Path> unread = new ArrayDeque<>(parts.contains(entry) ? List.of() : List.of(entry));
            while (!unread.isEmpty()) {
                Path file = unread.pop();
                REFERENCE
                        .matcher(Workspace.text(file))
                        .results()
                        .flatMap(path -> Workspace.resolve(
                                DiskPaths.folderOf(file), path.group(1).strip())
                                .stream())
                        .filter(part -> !part.equals(entry) && parts.add(part))
                        .forEach(unread::add);
            }
        }
        return parts;
    }
}
