package dev.typeferry.format.graphql.reader;

import java.util.Map;

/**
 * GraphQL's options for reading.
 *
 * @param scalarTypes for the name of a scalar, a word that {@link ScalarTypes} knows
 */
public record ReaderSettings(
        boolean describesArguments,
        boolean addsArgumentTypes,
        boolean dedupesSuffix,
        boolean nullsAreOptional,
        boolean pascalEnumKeys,
        boolean idIsString,
        boolean idIsNumber,
        boolean addsTypename,
        boolean requiresTypename,
        Map<String, String> scalarTypes) {}
