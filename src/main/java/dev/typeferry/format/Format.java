package dev.typeferry.format;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A language of type definitions.
 *
 * @param aliases other names that requests may use for it
 * @param reader null if it can only be written
 * @param writer null if it can only be read
 * @param fileType the kind of file that its writer makes, given the options
 * @param check the format's own rules for a document, if it has any beyond what its reader asks
 */
@PublicApi
public record Format(
        String id,
        String title,
        List<String> aliases,
        List<Option<?>> options,
        @Internal @Nullable FormatReader reader,
        @Internal @Nullable FormatWriter writer,
        @Internal Function<Options, FileType> fileType,
        @Internal @Nullable Check check) {

    @Internal
    public Format {}

    /** Its reader. A format that has none is refused. */
    @Internal
    public FormatReader requireReader() {
        if (reader == null) {
            throw Refusal.badRequest(Code.UNKNOWN_FORMAT, title + " can be written but not read.", null);
        }
        return reader;
    }

    /** Its writer. A format that has none is refused. */
    @Internal
    public FormatWriter requireWriter() {
        if (writer == null) {
            throw Refusal.badRequest(Code.UNKNOWN_FORMAT, title + " can be read but not written.", null);
        }
        return writer;
    }

    /** A format is known by its id; its functions cannot be compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Format format && id.equals(format.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    /**
     * Finds where a document breaks its format's rules.
     *
     * @param complete whether it finds every fault that the reader would, which then need not look for more
     */
    @Internal
    public record Check(BiFunction<Input, Job, List<Diagnostic>> problems, boolean complete) {}
}
