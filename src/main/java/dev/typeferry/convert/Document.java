package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Type definitions to read.
 *
 * @param sources one file, or the inputs of a project, which are read together
 * @param format their format, or null to detect it from each name and content
 * @param files what they may refer to
 */
public record Document(List<Source> sources, @Nullable Format format, RelatedFiles files) {
    public Document {
        sources = List.copyOf(sources);
    }

    public Document(Source source, @Nullable Format format, RelatedFiles files) {
        this(List.of(source), format, files);
    }

    /** The only source, or the first. */
    public Source source() {
        return sources.get(0);
    }
}
