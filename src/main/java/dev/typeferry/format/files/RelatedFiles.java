package dev.typeferry.format.files;

import dev.typeferry.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that a document may refer to. Nothing else is ever opened on a document's behalf. */
public interface RelatedFiles {
    RelatedFiles NONE = of(List.of());

    /** The file with a path, as {@link FilePaths#resolve} gives it, or with a URI. Each call gives the same object. */
    Optional<Source> find(String path);

    /** The files that were handed over with the document, whether or not it refers to them. */
    List<Source> supplied();

    /** Files that are found by their names. */
    static RelatedFiles of(List<Source> sources) {
        List<Source> supplied = List.copyOf(sources);
        Map<String, Source> byPath = new HashMap<>();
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
        };
    }
}
