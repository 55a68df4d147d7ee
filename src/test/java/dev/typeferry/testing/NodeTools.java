package dev.typeferry.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the Node tools of {@code src/test/node}, for tests that are tagged e2e. */
public final class NodeTools {
    private static final Path MODULES = Path.of("src/test/node/node_modules").toAbsolutePath();

    private static final String NEWEST_ZOD = "4.6";

    public record Result(int exitCode, String output) {}

    private NodeTools() {}

    /** Makes a folder one whose scripts are ES modules and can import the tools. */
    public static Path project(Path folder) throws IOException {
        Files.writeString(folder.resolve("package.json"), "{ \"type\": \"module\" }");
        Files.createSymbolicLink(folder.resolve("node_modules"), modules());
        return folder;
    }

    /** The minor versions of Zod that are installed: each alias such as {@code zod-4.1}, and the newest. */
    public static List<String> zodVersions() throws IOException {
        try (Stream<Path> packages = Files.list(modules())) {
            Stream<String> aliased = packages.map(path -> path.getFileName().toString())
                    .filter(name -> name.matches("zod-\\d\\.\\d+"))
                    .map(name -> name.substring("zod-".length()));
            return Stream.concat(aliased.sorted(), Stream.of(NEWEST_ZOD)).toList();
        }
    }

    /** The name under which a script imports one of the {@link #zodVersions}. */
    public static String zod(String version) {
        return version.equals(NEWEST_ZOD) ? "zod" : "zod-" + version;
    }

    public static Result tsc(Path folder, String... arguments) throws IOException, InterruptedException {
        return node(
                folder,
                Stream.concat(Stream.of(modules().resolve("typescript/bin/tsc").toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    public static Result node(Path folder, String... arguments) throws IOException, InterruptedException {
        return run(
                folder, Stream.concat(Stream.of("node"), Stream.of(arguments)).toList());
    }

    /** Runs any program. */
    public static Result run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("tool", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s has ended", command.get(0))
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }

    private static Path modules() {
        assertThat(MODULES).as("the result of: npm ci --prefix src/test/node").isDirectory();
        return MODULES;
    }
}
