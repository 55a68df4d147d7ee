package dev.typeferry;

import dev.typeferry.cli.Cli;
import dev.typeferry.cli.Terminal;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.option.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the command as users do, with every format, so that the JVM can record what that loads for the launchers' cache.
 * The build runs it for a list of classes, and on Java 25 and later the launchers run it themselves.
 */
public final class Training {
    private final Terminal terminal;

    private Training(Path scratch) {
        PrintStream ignored = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        terminal = new Terminal(InputStream.nullInputStream(), ignored, ignored, scratch, false);
    }

    /** Takes the installation's folder of documents, and a folder to write to. */
    public static void main(String[] args) throws IOException {
        Main.prepareForCommand();
        Path here = Terminal.ofProcess().directory();
        new Training(here.resolve(args[1])).convert(here.resolve(args[0]));
    }

    private void convert(Path documents) throws IOException {
        String ts = Typeferry.TYPESCRIPT.id();
        String schema = Typeferry.JSON_SCHEMA.id();
        String api = documents.resolve("openapi.yaml").toString();
        Path examples = documents.resolve("examples");
        for (Format format : Formats.ALL) {
            String id = format.id();
            Path example = examples.resolve(id + ".txt");
            if (Files.exists(example)) {
                run("-f", id, "-t", ts, "-o", "examples", example.toString());
            }
            if (format.writer() != null) {
                run("-t", id, "-o", id, api);
                run("-t", id, "-O", "-", documents.resolve("idioms").toString());
                String written =
                        id + "/*." + format.fileType().apply(Options.DEFAULTS).extension();
                if (format.reader() != null) {
                    run("-t", ts, "-v", "-o", id + "-ts", written);
                    run("-t", schema, "--json", written);
                }
            }
        }
        run("-t", ts, "-O", "-", "--operations", api);
        String sdl = examples.resolve("gql.txt").toString();
        String query = examples.resolve("gql-query.txt").toString();
        run("-t", ts, "-O", "-", "--operations", "--gql-schema", sdl, query);
        Files.writeString(
                terminal.directory().resolve("typeferry.yaml"),
                "conversions: [{inputs: %s/*.json, to: %s, output: generated.ts}]".formatted(schema, ts));
        run("generate");
        run("validate", api);
        run("--help");
    }

    private void run(String... args) {
        Cli.run(terminal, args);
    }
}
