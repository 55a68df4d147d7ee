package dev.typeferry.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine.Help.Ansi;

/**
 * What a command has of its process.
 *
 * @param out takes results, and nothing else
 * @param err takes diagnostics, progress and the summary
 * @param interactive whether a person is watching, in a terminal that takes escape sequences
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, Path directory, boolean interactive) {

    /** The real streams, which are UTF-8 in any locale, like the files. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                Path.of("").toAbsolutePath(),
                Ansi.AUTO.enabled());
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** A file as the user would type it: from the working directory if it lies below it. */
    String nameOf(Path file) {
        return (file.startsWith(directory) ? directory.relativize(file) : file).toString();
    }
}
