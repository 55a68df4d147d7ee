package dev.typeferry.format.zod;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.format.zod.reader.ZodReader;
import dev.typeferry.format.zod.writer.ZodWriter;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import java.util.List;

/** Modules of Zod schemas. */
@PublicApi
public final class ZodFormat {
    public static final Format FORMAT = new Format(
            "zod",
            "Zod",
            List.of(),
            List.of(ZodReader.SIDE, ZodReader.VERSION),
            ZodReader::read,
            (graph, options, job) -> ZodWriter.write(graph, settings(options), job),
            options -> FileType.TYPESCRIPT);

    private ZodFormat() {}

    private static ZodWriter.Settings settings(Options options) {
        return new ZodWriter.Settings(options.get(CommonOptions.SOURCE_MAP), ModuleSplitter.Settings.of(options));
    }
}
