package dev.typeferry.convert;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of a conversion.
 *
 * @param from the id of the source's format, also where it was detected
 * @param data the output; if it is split, the files one after the other, each under a line {@code ==> path <==}
 * @param convertedTypes the source's types that the output represents
 * @param rootType the output's name for the root schema, where there is one
 * @param lossless whether the output's types accept exactly the values that the source's do
 * @param sourceMap empty unless the option {@code sourceMap} is set
 * @param files with the option {@code split}, the texts by their relative paths, none of which leads out of its folder
 */
@PublicApi
public record Conversion(
        String from,
        String to,
        String data,
        FileType fileType,
        List<String> convertedTypes,
        List<String> notConvertedTypes,
        @Nullable String rootType,
        boolean lossless,
        List<Diagnostic> diagnostics,
        List<Mapping> sourceMap,
        Map<String, String> files) {

    /** A conversion that is not split. */
    public Conversion(
            String from,
            String to,
            String data,
            FileType fileType,
            List<String> convertedTypes,
            List<String> notConvertedTypes,
            @Nullable String rootType,
            boolean lossless,
            List<Diagnostic> diagnostics,
            List<Mapping> sourceMap) {
        this(
                from,
                to,
                data,
                fileType,
                convertedTypes,
                notConvertedTypes,
                rootType,
                lossless,
                diagnostics,
                sourceMap,
                Map.of());
    }

    /** Where a type, or one of its properties, stands in the source and in the output, or in one of its files. */
    public record Mapping(String type, @Nullable String property, Span source, Span output) {}
}
