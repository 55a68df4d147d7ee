package dev.typeferry.format.decap;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import java.util.List;

/** The configuration of Decap (Netlify) CMS, and its options. */
@PublicApi
public final class DecapFormat {
    public static final Option<String> BASE_CONFIG =
            Option.document("decapBaseConfig", "A config.yml to fill. Its other keys and collections are kept.");
    public static final Option<List<String>> COLLECTIONS = Option.list(
            "decapCollections",
            "The types that become folder collections. Without it: the root, or else each object type that no other"
                    + " uses.");
    public static final Option<List<String>> SETTINGS =
            Option.list("decapSettings", "The types that become the files of one collection, named settings.");

    public static final Format FORMAT = new Format(
            "decap",
            "Decap CMS",
            List.of("netlify-cms"),
            List.of(BASE_CONFIG, COLLECTIONS, SETTINGS),
            null,
            new FormatWriter(
                    (graph, options, job) -> DecapWriter.write(graph, settings(options), job),
                    InventedNames.NUMBERED,
                    OpenEnums.DESCRIBE,
                    FormatWriter.ClosedParts.OPEN_UP,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.YML,
            null);

    private DecapFormat() {}

    private static DecapWriter.Settings settings(Options options) {
        return new DecapWriter.Settings(
                options.find(BASE_CONFIG).orElse(""),
                options.get(COLLECTIONS),
                options.get(SETTINGS),
                options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE,
                options.get(CommonOptions.SOURCE_MAP));
    }
}
