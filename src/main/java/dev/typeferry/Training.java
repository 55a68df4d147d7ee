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
 * Runs the command as users do, with every format. The build records which classes and lambdas that loads, and
 * {@code bin/typeferry} keeps those in its cache.
 */
public final class Training {
    private Training() {}

    /**
     * Takes an OpenAPI document, a folder of examples that are named by format, and a folder of documents to write in
     * every format. Writes to the working directory.
     */
    public static void main(String[] args) throws IOException {
        Main.prepareForCommand();
        String ts = Typeferry.TYPESCRIPT.id();
        String schema = Typeferry.JSON_SCHEMA.id();
        for (Format format : Formats.ALL) {
            String id = format.id();
            Path example = Path.of(args[1], id + ".txt");
            if (Files.exists(example)) {
                run("-f", id, "-t", ts, "-o", "examples", example.toString());
            }
            if (format.writer() != null) {
                run("-t", id, "-o", id, args[0]);
                run("-t", id, "-O", "-", args[2]);
                String written =
                        id + "/*." + format.fileType().apply(Options.DEFAULTS).extension();
                if (format.reader() != null) {
                    run("-t", ts, "-v", "-o", id + "-ts", written);
                    run("-t", schema, "--json", written);
                }
            }
        }
        String sdl = Path.of(args[1], "gql.txt").toString();
        String query = Path.of(args[1], "gql-query.txt").toString();
        run("-t", ts, "-O", "-", "--operations", "--gql-schema", sdl, query);
        Files.writeString(
                Path.of("typeferry.yaml"),
                "conversions: [{inputs: %s/*.json, to: %s, output: generated.ts}]".formatted(schema, ts));
        run("generate");
        run("validate", args[0]);
        run("--help");
    }

    private static void run(String... args) {
        Path folder = Terminal.ofProcess().directory();
        PrintStream ignored = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        Cli.run(new Terminal(InputStream.nullInputStream(), ignored, ignored, folder, false), args);
    }
}
