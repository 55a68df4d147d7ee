package dev.typeferry.cli;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.DiskTree;
import dev.typeferry.format.files.FileTree;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.FileSearch;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Finds and reads the inputs of one run, and remembers every file among them so that no output replaces it. */
final class InputFiles {
    static final String STANDARD_INPUT = "-";

    /** The files that were found, and an error for each argument that led to none. */
    record Found(List<InputFile> files, List<Diagnostic> errors) {}

    private final Terminal terminal;
    private final FileTree tree;
    private final @Nullable String stdinName;
    private final @Nullable Charset charset;
    private final Limits limits;
    private final Set<Path> paths = ConcurrentHashMap.newKeySet();
    private final Set<Path> realPaths = ConcurrentHashMap.newKeySet();
    private final Map<String, List<String>> listings = new ConcurrentHashMap<>();
    private final AtomicBoolean stdinTaken;

    InputFiles(Terminal terminal, @Nullable String stdinName, @Nullable Charset charset, Limits limits) {
        this(terminal, DiskTree.DISK, stdinName, charset, limits, new AtomicBoolean());
    }

    private InputFiles(
            Terminal terminal,
            FileTree tree,
            @Nullable String stdinName,
            @Nullable Charset charset,
            Limits limits,
            AtomicBoolean stdinTaken) {
        this.terminal = terminal;
        this.tree = tree;
        this.stdinTaken = stdinTaken;
        this.stdinName = stdinName;
        this.charset = charset;
        this.limits = limits;
    }

    /** The inputs of one side of a comparison, which are remembered apart from these. */
    InputFiles in(FileTree other) {
        return new InputFiles(terminal, other, stdinName, charset, limits, stdinTaken);
    }

    /**
     * Finds what files, folders and globs stand for, less what the globs that begin with {@code !} match.
     *
     * @param outputs a folder that a search does not enter
     */
    Found find(List<String> arguments, boolean hidden, @Nullable Path outputs) {
        FileSearch search = new FileSearch(tree, terminal.directory(), arguments, hidden, outputs);
        Map<String, InputFile> files = new LinkedHashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (String argument : search.wanted()) {
            try {
                if (argument.equals(STANDARD_INPUT)) {
                    files.put(argument, named(argument));
                } else {
                    search.find(argument).forEach(path -> files.putIfAbsent(path.toString(), at(path)));
                }
            } catch (Refusal unmatched) {
                errors.addAll(unmatched.diagnostics());
            }
        }
        if (files.isEmpty() && errors.isEmpty() && !arguments.isEmpty()) {
            errors.addAll(FileSearch.noMatch(String.join(" ", arguments)).diagnostics());
        }
        return new Found(List.copyOf(files.values()), errors);
    }

    /** Like {@link #find}, but an argument that leads to no file is refused. */
    List<InputFile> findAll(List<String> arguments, boolean hidden) {
        Found found = find(arguments, hidden, null);
        if (!found.errors().isEmpty()) {
            throw new Refusal(Refusal.Kind.UNPROCESSABLE, found.errors());
        }
        return found.files();
    }

    /** The one file with a name, which is no glob. */
    InputFile named(String name) {
        if (!name.equals(STANDARD_INPUT)) {
            return at(DiskPaths.resolve(terminal.directory(), name));
        }
        if (stdinTaken.getAndSet(true)) {
            throw Cli.usage("Standard input can be read only once.", null);
        }
        String standsFor = Objects.toString(stdinName, "stdin");
        Path path = DiskPaths.resolve(terminal.directory(), standsFor);
        protect(path);
        return new InputFile(path, standsFor, true);
    }

    private InputFile at(Path path) {
        protect(path);
        return new InputFile(path, terminal.nameOf(path), false);
    }

    Source read(String name) {
        return read(named(name));
    }

    Source read(InputFile file) {
        if (!file.isStandardInput()) {
            return tree.read(file.path(), file.name(), limits, charset);
        }
        try {
            return DiskFiles.read(terminal.in(), stdinName, limits, charset);
        } catch (IOException failure) {
            String message = "Cannot read standard input: " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, DiskFiles.UNREADABLE, message, null);
        }
    }

    /** The files that one document may refer to. */
    RelatedFiles related(List<Source> supplied) {
        return new DiskFiles(terminal.directory(), supplied, limits, charset, this::protect)
                .in(tree)
                .sharing(listings);
    }

    private void protect(Path file) {
        paths.add(file);
        realPaths.add(DiskPaths.real(file));
    }

    /** The inputs so far, by the paths that led to them. */
    Set<Path> all() {
        return Set.copyOf(paths);
    }

    /** Whether a file is one of the inputs so far, under whatever name. */
    boolean contains(Path file) {
        return realPaths.contains(DiskPaths.real(file));
    }
}
