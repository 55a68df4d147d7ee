package dev.typeferry;

import dev.typeferry.cli.Cli;
import dev.typeferry.cli.Terminal;
import dev.typeferry.web.TypeferryServer;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Starts the service or the command line, whichever the arguments are for. The command line loads nothing of Spring. */
public final class Main {
    /** Spring's properties have dotted names, as in {@code --server.port=9000}; no flag of the command line has. */
    private static final Pattern SPRING_ARGUMENT = Pattern.compile("--(?:debug|trace|[\\w-]+\\..*)", Pattern.DOTALL);

    private Main() {}

    public static void main(String[] args) {
        if (!startsService(args)) {
            runCommand(args);
        } else if (hasService()) {
            boolean named = args.length > 0 && args[0].equals("serve");
            TypeferryServer.run(Arrays.copyOfRange(args, named ? 1 : 0, args.length));
        } else if (args.length == 0) {
            runCommand("--help");
        } else {
            System.err.print("error: This installation has only the command. The service is built from source.\n");
            System.exit(Cli.BAD_USAGE);
        }
    }

    private static void runCommand(String... args) {
        prepareForCommand();
        int exitCode = Cli.run(Terminal.ofProcess(), args);
        // Since Java 21, System.exit searches every jar for a logger, which takes a fifth of a short run.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    /** The npm package has only the command. */
    private static boolean hasService() {
        return Main.class.getResource("web/TypeferryServer.class") != null;
    }

    static void prepareForCommand() {
        // Without Spring to configure it, Logback would print the libraries' chatter among the output.
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        // picocli would spend a tenth of a second looking for Groovy and loading converters that no flag needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    /** Other arguments after {@code serve} go to the command line, which says what is wrong with them. */
    static boolean startsService(String... args) {
        int first = args.length > 0 && args[0].equals("serve") ? 1 : 0;
        return Arrays.stream(args, first, args.length).allMatch(SPRING_ARGUMENT.asMatchPredicate());
    }
}
