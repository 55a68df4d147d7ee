package dev.typeferry.cli;

import dev.typeferry.convert.Formats;
import dev.typeferry.project.Failures;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Spelling;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Converting is the main command; the others are its subcommands. */
public final class Cli {
    static final int OK = 0;
    static final int FAILED = 1;
    public static final int BAD_USAGE = 2;
    static final List<String> SUBCOMMANDS = List.of("init", "generate", "validate", "diff", "locate", "serve");

    private Cli() {}

    /** Runs a command, and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        int exitCode = parseAndRun(terminal, args);
        if (terminal.out().checkError()) {
            terminal.err().print("error: Cannot write to standard output.\n");
            return FAILED;
        }
        return exitCode;
    }

    private static int parseAndRun(Terminal terminal, String... args) {
        CommandLine commandLine = new CommandLine(new ConvertCommand(terminal));
        // Building flags and subcommands takes long enough to notice, so a call gets only those that it may need.
        List<String> words = List.of(args);
        boolean help = words.contains("-h") || words.contains("--help");
        if (help || Lists.any(words, word -> word.startsWith("-") && word.length() > 2)) {
            OptionFlags.addTo(commandLine, Formats.OPTIONS);
        }
        for (String name : SUBCOMMANDS) {
            if ((help || words.contains(name)) && !InitCommand.isAnInput(name, words)) {
                commandLine.addSubcommand(subcommand(name, terminal));
            }
        }
        return commandLine
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.interactive() ? Ansi.ON : Ansi.OFF))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(34)
                .setParameterExceptionHandler((mistake, arguments) -> badUsage(mistake, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal))
                .execute(args);
    }

    private static CommandLine subcommand(String name, Terminal terminal) {
        return switch (name) {
            case "init" -> new CommandLine(new InitCommand(terminal));
            case "generate" -> new CommandLine(new GenerateCommand(terminal));
            case "validate" ->
                OptionFlags.addTo(new CommandLine(new ValidateCommand(terminal)), ValidateCommand.OPTIONS);
            case "diff" -> OptionFlags.addTo(new CommandLine(new DiffCommand(terminal)), DiffCommand.OPTIONS);
            case "locate" -> new CommandLine(new LocateCommand(terminal));
            default -> new CommandLine(new Serve());
        };
    }

    private static int badUsage(ParameterException mistake, Terminal terminal) {
        CommandLine.Model.CommandSpec command = mistake.getCommandLine().getCommandSpec();
        Optional<String> suggestion = mistake instanceof UnmatchedArgumentException unknown
                ? Spelling.didYouMean(
                        unknown.getUnmatched().get(0).replaceFirst("=.*", ""),
                        command.optionsMap().keySet())
                : Optional.empty();
        String hint = suggestion.orElse("'" + command.qualifiedName() + " --help' lists the options.");
        terminal.err()
                .print("error: " + CodeFrame.printable(String.valueOf(mistake.getMessage())) + "\n  " + hint + "\n");
        return BAD_USAGE;
    }

    private static int failed(Exception failure, Terminal terminal) {
        if (!(failure instanceof Refusal || failure instanceof InvalidPathException)) {
            throw new IllegalStateException(failure);
        }
        Refusal refusal = Failures.asRefusal(failure);
        new Reporter(terminal, terminal.interactive(), Severity.ERROR, false).print(refusal.diagnostics());
        return refusal.kind() == Refusal.Kind.BAD_REQUEST ? BAD_USAGE : FAILED;
    }

    static Refusal usage(String message, @Nullable String hint) {
        return Refusal.badRequest(Code.BAD_REQUEST, message, hint);
    }

    /** The main class starts the service; this only answers a call for help, or a mistake in the arguments. */
    @Command(name = "serve", description = "Start the HTTP service, which the npm package does not have.")
    static final class Serve implements Callable<Integer> {
        @Parameters(paramLabel = "--name=value", description = "Spring properties, such as --server.port=9000.")
        private List<String> properties = List.of();

        @CommandLine.Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Print this help.")
        boolean help;

        @Override
        public Integer call() {
            throw usage(
                    "'serve' comes first and takes only Spring properties, not " + properties + ".",
                    "For example: serve --server.port=9000");
        }
    }
}
