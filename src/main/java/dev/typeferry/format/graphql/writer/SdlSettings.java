package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that the writer follows.
 *
 * @param inputsOnly whether objects become inputs instead of output types
 * @param inputsToo whether each output type gets an input beside it
 * @param entryPoints the SDL of the root types; blank if there are none
 * @param check finds the faults of a schema that holds the user's entry points
 */
public record SdlSettings(
        OnUnsupported onUnsupported,
        @Nullable String nullTypename,
        boolean inputsOnly,
        boolean inputsToo,
        boolean pluralQuery,
        String entryPoints,
        boolean indexedNames,
        boolean descriptiveNames,
        Map<String, String> scalars,
        JsonObject decorators,
        boolean declareDirectives,
        @Nullable SplitLayout split,
        Check check) {
    /** What becomes of a type that GraphQL lacks. */
    public enum OnUnsupported {
        JSON,
        IGNORE,
        WARN,
        ERROR
    }

    /** Lists a schema's faults. Those that have no place of their own are put at {@code whole}. */
    public interface Check {
        List<Diagnostic> problems(Schema schema, Span whole, Job job);
    }
}
