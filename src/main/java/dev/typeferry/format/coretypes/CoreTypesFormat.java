package dev.typeferry.format.coretypes;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** The documents of the npm package core-types. */
public final class CoreTypesFormat {
    public static final Format FORMAT =
            new Format("ct", "core-types", List.of("core-types"), List.of(), null, null, options -> FileType.JSON);

    private CoreTypesFormat() {}
}
