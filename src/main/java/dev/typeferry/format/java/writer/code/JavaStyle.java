package dev.typeferry.format.java.writer.code;

/**
 * The options that shape the code.
 *
 * @param builderFrom a record with so many optional members has a builder
 * @param exactNull whether a member that is optional and nullable tells absent from null
 * @param tolerant whether unknown members, enum values and tags are kept
 * @param nullness whether JSpecify's annotations are written
 * @param memberUnions whether a union of objects without a tag holds its members, rather than joining them
 * @param jackson2 whether the code that needs more than annotations is for Jackson 2 rather than 3
 * @param responseEntities whether every method of an API returns a {@code ResponseEntity}
 */
public record JavaStyle(
        int builderFrom,
        boolean exactNull,
        boolean tolerant,
        boolean nullness,
        boolean memberUnions,
        boolean jackson2,
        boolean responseEntities) {}
