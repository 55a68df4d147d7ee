package dev.typeferry.format;

import dev.typeferry.option.Options;

/** How the name of an output file and the options depend on each other. */
@FunctionalInterface
public interface FileNaming {
    /** For a format whose files may have any name. */
    FileNaming FREE = fileName -> Options.DEFAULTS;

    /** The options that an output of this name implies, as {@code api.d.ts} asks for declarations. */
    Options optionsFor(String fileName);

    /** The output's name without its extension, given that of the input. */
    default String stem(String inputStem, Options options) {
        return inputStem;
    }

    /** The folders in which a compiler expects the file below its root of sources, such as {@code com/example}. */
    default String folders(Options options) {
        return "";
    }
}
