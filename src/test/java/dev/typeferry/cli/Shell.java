package dev.typeferry.cli;

import dev.typeferry.project.disk.DiskPaths;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in a folder. */
record Shell(Path folder) {

    record Result(int exitCode, String out, String err) {}

    /** Runs a command whose arguments have no spaces. */
    Result run(String command) {
        return pipe("", command);
    }

    Result pipe(String input, String command) {
        return call(input, command.split(" ", -1));
    }

    Result call(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                folder,
                false);
        int exitCode = Cli.run(terminal, arguments);
        return new Result(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The files below a folder, by their paths from it. */
    List<String> list(String name) throws IOException {
        Path top = folder.resolve(name);
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> DiskPaths.slashed(top.relativize(file)))
                    .sorted()
                    .toList();
        }
    }
}
