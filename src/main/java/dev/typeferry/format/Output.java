package dev.typeferry.format;

import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a writer wrote.
 *
 * @param rootType the output's name for the graph's root
 * @param omitted the definitions that the text does not represent, by their names in the graph that the writer was given
 * @param marks where types and properties stand; a writer may leave them out unless {@code sourceMap} is set
 */
public record Output(String text, @Nullable String rootType, Set<String> omitted, List<Mark> marks) {

    /** The place in the text of a type or one of its properties, under the output's name for the type. */
    public record Mark(String type, @Nullable String property, Span source, int start, int end) {}
}
