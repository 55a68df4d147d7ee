package dev.typeferry.format;

import dev.typeferry.model.Graph;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A language of type definitions.
 *
 * @param aliases other names that requests may use for it
 * @param fileType the kind of file that its writer makes, given the options
 */
public record Format(
        String id,
        String title,
        List<String> aliases,
        List<Option<?>> options,
        @Nullable Reader reader,
        @Nullable Writer writer,
        Function<Options, FileType> fileType) {

    /** Makes a graph with no dangling reference, reporting to the job whatever it cannot keep. */
    @FunctionalInterface
    public interface Reader {
        Graph read(Input input, Options options, Job job);
    }

    /** Writes valid text for any graph, reporting to the job whatever it cannot say. */
    @FunctionalInterface
    public interface Writer {
        Output write(Graph graph, Options options, Job job);
    }
}
