package dev.typeferry.project;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.FileContent;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The list of the files that a build has written, each with a checksum that tells whether it has been edited since. */
final class LockFile {
    private static final String HEADER =
            "# The files that Typeferry has generated, so that it can remove those that it no longer does.\n";
    private static final String OWNER = "# Build file: ";
    private static final Pattern OWNER_LINE = Pattern.compile("(?m)^" + OWNER + "([^\\p{Cc}]++)$");
    private static final Pattern LINE = Pattern.compile("(?m)^(\\p{XDigit}{8}) ([^\\p{Cc}]++)$");

    /** A larger file is taken for one that Typeferry did not write, without being read. */
    private static final long MOST_BYTES = 256L << 20;

    private final Path path;
    private final Path buildFile;
    private final Path folder;
    private final boolean foreign;
    private final @Nullable Path owner;
    /** While a file is being replaced, it has two: that of its old text, and that of its new. */
    private final Map<Path, List<String>> checksums = new TreeMap<>();

    private Map<Path, List<String>> saved;

    private LockFile(Path buildFile, String stem) {
        this.path = buildFile.resolveSibling(stem + ".lock");
        this.buildFile = buildFile;
        this.folder = Objects.requireNonNull(buildFile.getParent());
        String text = FileContent.of(path, MOST_BYTES).orElse("");
        this.foreign = Files.exists(path) && !text.contains(HEADER);
        Matcher named = OWNER_LINE.matcher(text);
        this.owner = named.find() ? folder.resolve(named.group(1)) : null;
        LINE.matcher(text)
                .results()
                .forEach(line -> allow(folder.resolve(line.group(2)).normalize(), line.group(1)));
        this.saved = new HashMap<>(checksums);
    }

    /**
     * Reads the list of a build file, which may have none yet. For {@code api.yml} it is {@code api.lock}, or
     * {@code api.yml.lock} if {@code api.yaml} came first.
     *
     * @param outputs the files and folders that the build file names
     */
    static LockFile of(Path buildFile, List<Path> outputs) {
        LockFile spare = new LockFile(buildFile, String.valueOf(buildFile.getFileName()));
        if (!spare.foreign && buildFile.equals(spare.owner)) {
            return spare;
        }
        LockFile usual = new LockFile(buildFile, stemOf(buildFile));
        LockFile lock = usual.foreign || !usual.belongsToAnother(outputs) ? usual : spare;
        if (lock.foreign || lock.belongsToAnother(outputs)) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFile.CONFLICT,
                    "Typeferry lists its outputs in " + lock.path.getFileName() + ", but that is another "
                            + (lock.foreign ? "program's file." : "build file's list."),
                    "Rename it, or the build file.");
        }
        return lock;
    }

    private static String stemOf(Path file) {
        return SplitLayout.withoutExtension(String.valueOf(file.getFileName()));
    }

    /** A list that does not name its build file is judged by what it lists. */
    private boolean belongsToAnother(List<Path> outputs) {
        if (owner != null) {
            return isAnotherBuildFile(owner);
        }
        return !Lists.all(files(), file -> Lists.any(outputs, file::startsWith)) && hasNamesake();
    }

    private boolean hasNamesake() {
        return Stream.of(".yaml", ".yml", ".json", ".jsonc", "")
                .anyMatch(extension -> isAnotherBuildFile(folder.resolve(stemOf(buildFile) + extension)));
    }

    /** After a build file is renamed, its list is free for the new name. */
    private boolean isAnotherBuildFile(Path file) {
        return !DiskPaths.real(file).equals(DiskPaths.real(buildFile))
                && FileContent.head(file).contains("conversions");
    }

    Path path() {
        return path;
    }

    List<Path> files() {
        return List.copyOf(checksums.keySet());
    }

    boolean lists(Path file) {
        return checksums.containsKey(file);
    }

    /** Whether a file is listed, and is as it was written. */
    boolean isUntouched(Path file) {
        return lists(file)
                && FileContent.of(file, MOST_BYTES)
                        .filter(text -> checksums.getOrDefault(file, List.of()).contains(checksum(text)))
                        .isPresent();
    }

    /** Saves the list with files that are about to be written, so that the next run knows them if this one is killed. */
    void announce(List<OutputFile> files) {
        Map<Path, List<String>> written = new HashMap<>(checksums);
        try {
            files.forEach(file -> allow(file.path(), checksum(file.content())));
            save();
        } finally {
            checksums.clear();
            checksums.putAll(written);
        }
    }

    private void allow(Path file, String checksum) {
        checksums.merge(file, List.of(checksum), Lists::concat);
    }

    void add(OutputFile file) {
        checksums.put(file.path(), List.of(checksum(file.content())));
    }

    void remove(Path file) {
        checksums.remove(file);
    }

    void save() {
        boolean mustClaim = !checksums.isEmpty() && !buildFile.equals(owner) && hasNamesake();
        if (checksums.equals(saved) && !mustClaim) {
            return;
        }
        StringBuilder text = new StringBuilder(HEADER + OWNER + buildFile.getFileName() + "\n");
        SortedMap<String, List<String>> byName = new TreeMap<>();
        checksums.forEach((file, sums) -> byName.put(DiskPaths.nameIn(folder, file), sums));
        byName.forEach((name, sums) ->
                sums.forEach(sum -> text.append(sum).append(' ').append(name).append('\n')));
        new OutputFile(path, text.toString()).write(String.valueOf(path.getFileName()));
        saved = new HashMap<>(checksums);
    }

    private static String checksum(String content) {
        CRC32 sum = new CRC32();
        sum.update(content.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
