package dev.typeferry.format.python;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.python.writer.PythonNames;
import dev.typeferry.format.python.writer.PythonWriter;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import java.util.List;

/** Pydantic 2 models, and their options. */
@PublicApi
public final class PythonFormat {
    /** What a schema means that has keywords, such as {@code properties}, but no {@code type}. */
    public enum MissingType {
        AUTO,
        ANY,
        ASSUMED
    }

    public static final Option<Boolean> FORMAT_TYPES = Option.flag(
            "pyFormatTypes",
            true,
            "Read the formats date-time, date and uuid as datetime, date and UUID, which refuse any other text.");

    public static final Option<MissingType> MISSING_TYPE = Option.choice(
            "pyMissingType",
            MissingType.AUTO,
            "A schema without a type lets other kinds of value pass (any), or has the type that its keywords are for"
                    + " (assumed). auto is any if the source has a root schema.");

    /** A file such as {@code my-api.py} could not be imported. */
    private static final FileNaming FILE_NAMING = new FileNaming() {
        @Override
        public Options optionsFor(String fileName) {
            return Options.DEFAULTS;
        }

        @Override
        public String stem(String inputStem, Options options) {
            return PythonNames.moduleName(inputStem);
        }
    };

    public static final Format FORMAT = new Format(
            "py",
            "Python",
            List.of("python", "pydantic"),
            List.of(FORMAT_TYPES, MISSING_TYPE),
            null,
            new FormatWriter(
                    (graph, options, job) -> PythonWriter.write(graph, settings(graph, options), job),
                    InventedNames.DESCRIPTIVE,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FILE_NAMING),
            options -> FileType.PYTHON,
            null);

    private PythonFormat() {}

    private static PythonWriter.Settings settings(Graph graph, Options options) {
        MissingType missing = options.get(MISSING_TYPE);
        return new PythonWriter.Settings(
                options.get(FORMAT_TYPES),
                missing == MissingType.AUTO ? graph.root() == null : missing == MissingType.ASSUMED,
                SplitLayout.of(options, FileType.PYTHON),
                options.get(CommonOptions.SOURCE_MAP));
    }
}
