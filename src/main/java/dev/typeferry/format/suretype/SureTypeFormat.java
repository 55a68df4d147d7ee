package dev.typeferry.format.suretype;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.suretype.reader.SureTypeReader;
import dev.typeferry.format.suretype.writer.SureTypeWriter;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import java.util.List;
import java.util.Set;

/** SureType validator modules, and their options. */
@PublicApi
public final class SureTypeFormat {

    /** Which named validators the reader makes types of; the others are written in place. */
    public enum RefMethod {
        PROVIDED,
        NO_REFS,
        REF_ALL
    }

    public static final Option<RefMethod> REF_METHOD = Option.choice(
            "stRefMethod",
            RefMethod.PROVIDED,
            "Reading: refer by name to exported validators (provided), to none (no-refs), or to all named ones (ref-all).");
    public static final Option<Boolean> INLINE_TYPES =
            Option.flag("stInlineTypes", true, "Write each TypeScript type out, instead of deriving it with TypeOf.");
    public static final Option<Boolean> EXPORT_TYPE = Option.flag("stExportType", true, "Export each TypeScript type.");
    public static final Option<Boolean> EXPORT_SCHEMA = Option.flag("stExportSchema", false, "Export each schemaX.");
    public static final Option<Boolean> EXPORT_VALIDATOR =
            Option.flag("stExportValidator", true, "Export validateX, which returns the errors of a value.");
    public static final Option<Boolean> EXPORT_ENSURER =
            Option.flag("stExportEnsurer", true, "Export ensureX, which returns a good value and throws on a bad one.");
    public static final Option<Boolean> EXPORT_TYPE_GUARD =
            Option.flag("stExportTypeGuard", true, "Export isX, which is a type guard.");
    public static final Option<Boolean> USE_UNKNOWN =
            Option.flag("stUseUnknown", true, "Write 'unknown' and v.unknown() instead of 'any' and v.any().");
    public static final Option<Boolean> FORWARD_SCHEMA =
            Option.flag("stForwardSchema", false, "Write one raw JSON Schema instead of builder chains.");

    public static final Format FORMAT = new Format(
            "st",
            "SureType",
            List.of("suretype"),
            List.of(
                    REF_METHOD,
                    INLINE_TYPES,
                    EXPORT_TYPE,
                    EXPORT_SCHEMA,
                    EXPORT_VALIDATOR,
                    EXPORT_ENSURER,
                    EXPORT_TYPE_GUARD,
                    USE_UNKNOWN,
                    FORWARD_SCHEMA),
            new FormatReader(
                    (input, options, job) -> SureTypeReader.read(
                            input,
                            options,
                            SureTypeReader.References.valueOf(
                                    options.get(REF_METHOD).name()),
                            job),
                    FormatReader.MODULES,
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.COMPUTED,
                    Set.of(),
                    FormatReader.Use.SENT),
            new FormatWriter(
                    (graph, options, job) -> SureTypeWriter.write(graph, settings(options), job),
                    InventedNames.NUMBERED,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.TYPESCRIPT,
            null);

    private SureTypeFormat() {}

    private static SureTypeWriter.Settings settings(Options options) {
        return new SureTypeWriter.Settings(
                options.get(INLINE_TYPES),
                options.get(EXPORT_TYPE),
                options.get(EXPORT_SCHEMA),
                options.get(EXPORT_VALIDATOR),
                options.get(EXPORT_ENSURER),
                options.get(EXPORT_TYPE_GUARD),
                options.get(USE_UNKNOWN),
                options.get(FORWARD_SCHEMA));
    }
}
