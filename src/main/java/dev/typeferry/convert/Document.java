package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Type definitions to read.
 *
 * @param format their format, or null to detect it from the name and the content
 * @param files what they may refer to
 */
public record Document(Source source, @Nullable Format format, RelatedFiles files) {}
