package dev.typeferry.validate;

import dev.typeferry.convert.Document;
import dev.typeferry.option.Options;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * What to validate.
 *
 * @param options those that govern the reading of the document
 * @param type the type that the instance should have; null for the root schema, or the only type
 * @param instance JSON or YAML text; null to check the document itself
 */
public record ValidationRequest(
        Document document,
        Options options,
        @Nullable String type,
        @Nullable Source instance) {}
