package dev.typeferry.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest calls without picocli, which takes longer to start than a small file takes to convert. Whatever
 * else there is to a call, a mistake included, leaves all of it to picocli.
 */
final class PlainCall {
    private static final Set<String> WITH_VALUE = Set.of("-f", "-t", "-o");

    private PlainCall() {}

    /** The command for a bare {@code generate}, or for files with no flags but -f, -t, -o and -q; otherwise null. */
    static @Nullable Callable<Integer> read(Terminal terminal, String... args) {
        if (args.length == 1 && args[0].equals("generate")) {
            return new GenerateCommand(terminal);
        }
        Map<String, String> values = new HashMap<>();
        List<String> globs = new ArrayList<>();
        boolean quiet = false;
        for (int i = 0; i < args.length; i++) {
            if (WITH_VALUE.contains(args[i]) && i + 1 < args.length && isWord(args[i + 1])) {
                values.put(args[i], args[++i]);
            } else if (args[i].equals("-q")) {
                quiet = true;
            } else if (isWord(args[i]) || args[i].equals("-")) {
                globs.add(args[i]);
            } else {
                return null;
            }
        }
        ConvertCommand command = new ConvertCommand(terminal);
        command.globs = globs;
        command.source.from = values.get("-f");
        command.to = values.get("-t");
        command.outputDirectory = values.get("-o");
        command.common.quiet = quiet;
        return command;
    }

    private static boolean isWord(String argument) {
        return !argument.startsWith("-") && !Cli.SUBCOMMANDS.contains(argument);
    }
}
