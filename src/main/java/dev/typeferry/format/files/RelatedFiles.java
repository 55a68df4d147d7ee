package dev.typeferry.format.files;

import dev.typeferry.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files that a document may refer to. Nothing else is ever opened on a document's behalf. */
public interface RelatedFiles {
    RelatedFiles NONE = of(List.of());

    /** The file with a path, as {@link FilePaths#resolve} gives it, or with a URI. Each call gives the same object. */
    Optional<Source> find(String path);

    /** The files that were handed over with the document, whether or not it refers to them. */
    List<Source> supplied();

    /** The names in a folder, sorted. Its path is empty or ends in a slash, and so do the names of folders in it. */
    List<String> list(String folder);

    /** Whether files are opened as they are asked for. If not, there are only the supplied ones. */
    default boolean readsDisk() {
        return false;
    }

    /** The absolute path at which relative paths start, with a last slash; empty if there is no disk. */
    default String workingFolder() {
        return "";
    }

    /** The shortest form of a path that leaves the working folder and comes back into it. */
    default String normalize(String path) {
        return path;
    }

    /** A path with its symbolic links followed. */
    default String realPath(String path) {
        return path;
    }

    /** Files that are found by their names. */
    static RelatedFiles of(List<Source> sources) {
        List<Source> supplied = List.copyOf(sources);
        SortedMap<String, Source> byPath = new TreeMap<>();
        supplied.forEach(source -> byPath.put(FilePaths.of(source), source));
        return new RelatedFiles() {
            @Override
            public Optional<Source> find(String path) {
                return Optional.ofNullable(byPath.get(path));
            }

            @Override
            public List<Source> supplied() {
                return supplied;
            }

            @Override
            public List<String> list(String folder) {
                return byPath.subMap(folder, folder + Character.MAX_VALUE).keySet().stream()
                        .map(path -> {
                            int slash = path.indexOf('/', folder.length());
                            return path.substring(folder.length(), slash < 0 ? path.length() : slash + 1);
                        })
                        .distinct()
                        .toList();
            }
        };
    }
}
