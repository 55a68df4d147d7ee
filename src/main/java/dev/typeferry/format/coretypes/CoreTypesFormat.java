package dev.typeferry.format.coretypes;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.pass.Simplifier.OpenEnums;
import java.util.List;
import java.util.Set;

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
            new FormatReader(
                    CoreTypesReader::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.ONE_BY_ONE,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            new FormatWriter(
                    CoreTypesWriter::write,
                    InventedNames.NUMBERED,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.JSON,
            null);

    private CoreTypesFormat() {}
}
