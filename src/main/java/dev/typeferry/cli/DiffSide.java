package dev.typeferry.cli;

import dev.typeferry.cli.git.Revision;
import dev.typeferry.cli.git.RevisionPath;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.DiskTree;
import dev.typeferry.format.files.FileTree;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One argument of {@code diff}: a file, a folder or standard input, or a file or a folder of a revision. */
final class DiffSide implements AutoCloseable {
    static final Code FILES_SHARED = Code.note("files-shared", Severity.WARNING);

    private static final int MOST_NAMED = 20;

    private final Path directory;
    private final @Nullable Revision revision;
    private final FileTree tree;
    private final InputFiles inputs;
    private final String path;
    private final InputFile named;

    DiffSide(String argument, Path directory, InputFiles ofRun) {
        RevisionPath past = RevisionPath.of(argument, directory).orElse(null);
        this.directory = directory;
        this.revision = past == null ? null : Revision.open(past.revision(), directory);
        this.tree = revision == null ? DiskTree.DISK : revision;
        this.inputs = ofRun.in(tree);
        this.path = pathOf(argument, directory);
        this.named = inputs.named(path);
    }

    /** An argument without its revision. The dot keeps {@code main:-} from meaning standard input. */
    static String pathOf(String argument, Path directory) {
        return RevisionPath.of(argument, directory)
                .map(past -> past.path().matches("-?") ? "./" + past.path() : past.path())
                .orElse(argument);
    }

    /** The files of a folder are read together. */
    Document read(SourceFlags flags) {
        if (revision != null) {
            revision.require(named.path());
        }
        List<InputFile> files = !named.isStandardInput() && tree.isFolder(named.path())
                ? inputs.findAll(List.of(path), flags.hidden())
                : List.of(named);
        return (revision == null ? flags.documents(inputs) : flags.pastDocuments(inputs)).apply(files);
    }

    /** Two versions that read the same file cannot show a change to it. Two documents may well share one. */
    List<Diagnostic> filesSharedWith(DiffSide other) {
        boolean piped = named.isStandardInput() || other.named.isStandardInput();
        if (!piped && revision == null && other.revision == null) {
            return List.of();
        }
        Set<Path> others = other.readFromDisk().collect(Collectors.toSet());
        List<String> shared = readFromDisk()
                .filter(others::contains)
                .map(file -> DiskPaths.nameIn(DiskPaths.real(directory), file))
                .distinct()
                .sorted()
                .toList();
        if (shared.isEmpty()) {
            return List.of();
        }
        boolean onlyPackages =
                Lists.all(shared, name -> name.contains(Revision.INSTALLED + "/") || name.endsWith("package.json"));
        return List.of(new Diagnostic(
                onlyPackages ? Severity.INFO : FILES_SHARED.severity(),
                FILES_SHARED.id(),
                "Both sides read the same files from disk, so a change to these cannot be seen: "
                        + String.join(", ", shared.subList(0, Math.min(shared.size(), MOST_NAMED)))
                        + (shared.size() > MOST_NAMED ? " and " + (shared.size() - MOST_NAMED) + " more." : "."),
                piped ? "Instead of standard input, name the version as REVISION:PATH, such as main:api.yaml." : null,
                Span.NONE,
                null));
    }

    private Stream<Path> readFromDisk() {
        return inputs.all().stream()
                .filter(file -> !(named.isStandardInput() && file.equals(named.path())))
                .map(tree::real)
                .filter(file -> revision == null || revision.isOnDisk(file));
    }

    @Override
    public void close() {
        if (revision != null) {
            revision.close();
        }
    }
}
