package dev.typeferry.format.coretypes;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** The documents of the npm package core-types, with what that model lacks under extra keys. */
@PublicApi
public final class CoreTypesFormat {
    /** The key that marks a document as having Typeferry's extra keys. Its value is their version. */
    static final String MARKER = "typeferry";

    /** Users keep these documents: a change to the extra keys needs a new version, and a reader for the old ones. */
    static final int EXTRA_KEYS_VERSION = 1;

    public static final Format FORMAT = new Format(
            "ct",
            "core-types",
            List.of("core-types"),
            List.of(),
            CoreTypesReader::read,
            CoreTypesWriter::write,
            options -> FileType.JSON);

    private CoreTypesFormat() {}
}
