package dev.typeferry.cli;

import dev.typeferry.project.init.Init;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a project's first build file. */
@Command(
        name = "init",
        description = "Look at the project in this folder, and write a typeferry.yaml for it.",
        footer = {"", "Exit codes: 0 written; 1 the file exists or cannot be written; 2 bad usage."})
final class InitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** In a call that names a format to write, such as {@code -t ts init}, the word is a file or a folder. */
    static boolean isAnInput(String word, List<String> words) {
        return word.equals("init") && Lists.any(words, flag -> flag.matches("(?s)(?:-[a-zA-Z]*t|--to-type).*"));
    }

    @Override
    public Integer call() {
        Reporter reporter = new Reporter(terminal, terminal.interactive(), Severity.WARNING, false);
        Init.run(terminal.directory()).forEach(reporter::remark);
        return Cli.OK;
    }
}
