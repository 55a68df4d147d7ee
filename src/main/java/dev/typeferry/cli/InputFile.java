package dev.typeferry.cli;

import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param path absolute; for standard input, the file that it stands for
 * @param name as messages show it
 */
record InputFile(Path path, String name, boolean isStandardInput) {}
