package dev.typeferry.cli;

import dev.typeferry.project.Encodings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that take their inputs as arguments. */
final class CommonFlags extends RunFlags {
    @Option(
            names = "--json",
            order = LAST,
            description = "Print each result as the service's JSON reply, on one line of standard output.")
    boolean json;

    @Option(
            names = "--stdin-name",
            paramLabel = "FILE",
            order = LAST,
            description = "The file that standard input stands for, in messages and for relative references.")
    @Nullable
    String stdinName;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = LAST,
            description = "The inputs' encoding, such as windows-1251, GBK or Shift_JIS. Default: UTF-8 or UTF-16.")
    private @Nullable String encoding;

    InputFiles inputs(Terminal terminal) {
        return new InputFiles(terminal, stdinName, encoding == null ? null : Encodings.named(encoding), limits());
    }
}
