package dev.typeferry.cli;

import dev.typeferry.locate.Locations;
import dev.typeferry.locate.Locator;
import dev.typeferry.locate.Query;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds paths and offsets in a JSON or YAML file. */
@Command(
        name = "locate",
        customSynopsis = "typeferry locate [OPTIONS] FILE [PATH...]",
        description = {
            "Print where paths lead in a JSON or YAML file, as FILE:LINE:COLUMN and the pointer.",
            "",
            "  typeferry locate package.json /scripts/test '.files[0]'",
            ""
        },
        sortOptions = false,
        footer = {"", "Exit codes: 0 all were found; 1 one was not, or the file has a fault; 2 bad usage."})
final class LocateCommand implements Callable<Integer> {
    static final Code NOT_FOUND = Code.error("path-not-found");

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The document; '-' reads standard input.")
    private String file = "";

    @Parameters(index = "1..*", paramLabel = "PATH", description = "JSON pointers (/a/0) or dot paths (.a[0]).")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--mark-identifier", description = "Find a member's key instead of its value.")
    private boolean markIdentifier;

    @Option(names = "--offset", paramLabel = "N", description = "Also print what stands at this offset.")
    private List<Integer> offsets = new ArrayList<>();

    @Mixin
    private final CommonFlags common = new CommonFlags();

    LocateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (paths.isEmpty() && offsets.isEmpty()) {
            throw Cli.usage("Name a path to find, or an --offset.", null);
        }
        List<Query> queries = paths.stream().map(this::query).toList();
        InputFiles inputs = common.inputs(terminal);
        Reporter reporter = common.reporter(terminal);
        List<Locations.Location> missing = new ArrayList<>();
        int refused = new Batch(common.limits(), terminal, reporter)
                .run(
                        List.of(inputs.named(file)),
                        input -> new Locator(common.limits()).locate(inputs.read(input), queries, offsets),
                        (input, result) -> {
                            result.locations().stream()
                                    .filter(location -> !location.found())
                                    .forEach(missing::add);
                            show(input, result, reporter);
                        });
        return refused == 0 && missing.isEmpty() ? Cli.OK : Cli.FAILED;
    }

    private Query query(String path) {
        return path.startsWith(".") || path.startsWith("[")
                ? Query.dotPath(path, markIdentifier)
                : Query.pointer(path, markIdentifier);
    }

    private void show(InputFile input, Locations result, Reporter reporter) {
        reporter.clearProgress();
        if (common.json) {
            terminal.out().print(Replies.locations(result) + "\n");
            return;
        }
        reporter.print(result.diagnostics());
        for (Locations.Location location : result.locations()) {
            if (location.found()) {
                print(input, location.span().startPosition(), location.pointer());
            } else {
                String message =
                        "There is no '" + location.pointer() + "'; the path ends at '" + location.nearest() + "'.";
                reporter.print(
                        List.of(new Diagnostic(Severity.ERROR, NOT_FOUND.id(), message, null, location.span(), null)));
            }
        }
        result.positions().forEach(place -> print(input, place.position(), Objects.toString(place.pointer(), "")));
    }

    private void print(InputFile input, Position position, String pointer) {
        String line = input.name() + ":" + position.line() + ":" + position.column() + ": " + pointer;
        terminal.out().print(CodeFrame.printable(line).stripTrailing() + "\n");
    }
}
