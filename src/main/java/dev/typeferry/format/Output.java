package dev.typeferry.format;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a writer wrote: one text, or with {@code split} several files.
 *
 * @param rootType the output's name for the graph's root
 * @param omitted the definitions that the text does not represent, by their names in the graph that the writer was given
 * @param marks where types and properties stand; a writer may leave them out unless {@code sourceMap} is set. In a
 *     split output, each file has its own
 * @param files empty unless the output is split. No two of them are one file on Windows or macOS
 */
public record Output(String text, @Nullable String rootType, Set<String> omitted, List<Mark> marks, List<File> files) {
    /** The place in the text of a type or one of its properties, under the output's name for the type. */
    public record Mark(String type, @Nullable String property, Span source, int start, int end) {
        /** This mark, in a text that has so many more characters before it. */
        public Mark shifted(int shift) {
            return new Mark(type, property, source, start + shift, end + shift);
        }
    }

    /**
     * One file of a split output.
     *
     * @param path relative, with {@code /} between its names. It cannot lead out of the output's folder
     */
    public record File(String path, String text, List<Mark> marks) {
        public File {
            if (!Lists.all(List.of(path.split("/", -1)), FileNames::isPortable)) {
                throw new IllegalArgumentException("Not a portable relative path: " + path);
            }
            marks = List.copyOf(marks);
        }
    }

    public Output {
        files = List.copyOf(files);
        Set<String> paths = new HashSet<>();
        for (File file : files) {
            if (!paths.add(FileNames.fold(file.path()))) {
                throw new IllegalArgumentException("Two files have the path " + file.path());
            }
        }
    }

    public Output(String text, @Nullable String rootType, Set<String> omitted, List<Mark> marks) {
        this(text, rootType, omitted, marks, List.of());
    }

    /** A split output. Its text shows the files one after the other, each under a line {@code ==> path <==}. */
    public static Output split(List<File> files, @Nullable String rootType, Set<String> omitted) {
        StringBuilder text = new StringBuilder();
        for (File file : files) {
            text.append(text.isEmpty() ? "==> " : "\n==> ").append(file.path()).append(" <==\n");
            text.append(file.text());
        }
        return new Output(text.toString(), rootType, omitted, List.of(), files);
    }
}
