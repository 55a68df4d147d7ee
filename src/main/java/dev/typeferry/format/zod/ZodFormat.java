package dev.typeferry.format.zod;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.format.zod.reader.ZodReader;
import dev.typeferry.format.zod.writer.ZodWriter;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import java.util.List;
import java.util.Set;

/** Modules of Zod schemas. */
@PublicApi
public final class ZodFormat {
    public static final Format FORMAT = new Format(
            "zod",
            "Zod",
            List.of(),
            List.of(ZodReader.SIDE, ZodReader.VERSION),
            new FormatReader(
                    ZodReader::read,
                    FormatReader.MODULES,
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.COMPUTED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            new FormatWriter(
                    (graph, options, job) -> ZodWriter.write(graph, settings(options), job),
                    InventedNames.DESCRIPTIVE,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.TYPESCRIPT,
            null);

    private ZodFormat() {}

    private static ZodWriter.Settings settings(Options options) {
        return new ZodWriter.Settings(options.get(CommonOptions.SOURCE_MAP), ModuleSplitter.Settings.of(options));
    }
}
