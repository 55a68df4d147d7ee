package dev.typeferry.convert;

import dev.typeferry.format.FileType;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a conversion.
 *
 * @param from the id of the source's format, also where it was detected
 * @param convertedTypes the source's types that the output represents
 * @param rootType the output's name for the root schema, where there is one
 * @param lossless whether the output's types accept exactly the values that the source's do
 * @param sourceMap empty unless the option {@code sourceMap} is set
 */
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
        List<Mapping> sourceMap) {

    /** Where a type, or one of its properties, stands in the source and in the output. */
    public record Mapping(String type, @Nullable String property, Span source, Span output) {}
}
