package dev.typeferry.project;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The list of the files that a build has written, each with a checksum that tells whether it has been edited since. */
final class LockFile {
    private static final String HEADER =
            "# The files that Typeferry has generated, so that it can remove those that it no longer does.\n";
    private static final Pattern LINE = Pattern.compile("(?m)^(\\p{XDigit}{8}) ([^\\p{Cc}]++)$");

    private final Path path;
    private final Path folder;
    private final Map<Path, String> checksums = new TreeMap<>();

    /** Reads the list of a build file: {@code typeferry.lock} for {@code typeferry.yaml}. There may be none yet. */
    LockFile(Path buildFile) {
        this.path = buildFile.resolveSibling(
                SplitLayout.withoutExtension(String.valueOf(buildFile.getFileName())) + ".lock");
        this.folder = Objects.requireNonNull(buildFile.getParent());
        String text = OutputFile.contentOf(path).orElse("");
        if (Files.exists(path) && !text.contains(HEADER)) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFile.CONFLICT,
                    "Typeferry lists its outputs in " + path.getFileName() + ", but that is another program's file.",
                    "Rename it, or the build file.");
        }
        LINE.matcher(text)
                .results()
                .forEach(line -> checksums.put(folder.resolve(line.group(2)).normalize(), line.group(1)));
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
                && OutputFile.contentOf(file)
                        .map(LockFile::checksum)
                        .filter(sum -> sum.equals(checksums.get(file)))
                        .isPresent();
    }

    void add(OutputFile file) {
        checksums.put(file.path(), checksum(file.content()));
    }

    void remove(Path file) {
        checksums.remove(file);
    }

    void save() {
        StringBuilder text = new StringBuilder(HEADER);
        SortedMap<String, String> byName = new TreeMap<>();
        checksums.forEach((file, sum) -> byName.put(DiskPaths.nameIn(folder, file), sum));
        byName.forEach((name, sum) -> text.append(sum).append(' ').append(name).append('\n'));
        OutputFile file = new OutputFile(path, text.toString());
        if (!file.isCurrent() && (Files.exists(path) || !checksums.isEmpty())) {
            file.write(String.valueOf(path.getFileName()));
        }
    }

    private static String checksum(String content) {
        CRC32 sum = new CRC32();
        sum.update(content.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
