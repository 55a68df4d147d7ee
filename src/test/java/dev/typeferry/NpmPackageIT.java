package dev.typeferry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.NodeTools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs the archives as a project would, and runs the command with nothing but Node and Git on the PATH. */
@Tag("e2e")
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NpmPackageIT {
    private static final String BERTH = "{\"title\": \"Berth\", \"type\": \"object\", \"description\": \"泊位\"}";
    private static final String SWAGGER = """
            swagger: '2.0'
            info: {title: Port, version: '1'}
            host: example.com
            schemes: [https]
            paths: {/berths: {get: {responses: {200: {description: All, schema: {$ref: '#/definitions/Berth'}}}}}}
            definitions: {Berth: {type: object, properties: {opened: {type: string, format: date, default: '2020-01-31'}}}}
            """;

    @TempDir
    static Path root;

    private static Path complete;
    private static Path withoutRuntime;

    private final Map<String, String> environment = new HashMap<>(Map.of("TYPEFERRY_CACHE", "off"));
    private Path project = complete;

    private record Result(int status, String out, String err) {}

    @BeforeAll
    static void install() throws Exception {
        List<Path> archives = filesIn(Path.of("target/npm").toAbsolutePath());
        complete = install("project", archives);
        withoutRuntime = install(
                "my project",
                archives.stream()
                        .filter(archive -> archive.getFileName().toString().matches("typeferry-\\d.*"))
                        .toList());
        shell(root, "mkdir bin && ln -s \"$(node -p process.execPath)\" \"$(command -v git)\" bin");
    }

    @Test
    void theLauncherPassesStrictTypeChecking() throws Exception {
        NodeTools.Result result = NodeTools.tsc(Path.of("src/test/resources/npm"), "--listFiles");

        assertThat(result.exitCode()).as(result.output()).isZero();
        assertThat(result.output()).contains("bin/typeferry.js");
    }

    @Test
    void passesStandardInputAndExitCodes() throws Exception {
        Result converted = runWith(BERTH.getBytes(UTF_8), "-t", "zod", "-");

        assertThat(converted.out()).contains("BerthSchema", "泊位");
        assertThat(converted.status()).isZero();
        assertThat(run("-t", "ts", "missing.json").status()).isEqualTo(1);
        assertThat(run("--no-such-flag").status()).isEqualTo(2);
    }

    @Test
    void passesArgumentsAsTheyAreWhereNoLocaleIsSet() throws Exception {
        Files.writeString(project.resolve("berth.json"), BERTH);
        Files.writeString(project.resolve("run.sh"), """
                cp berth.json 'kaj "å" $x.json' && node_modules/.bin/typeferry -t ts -O - 'kaj "å" $x.json'
                """);

        assertThat(shell(project, "env -i PATH=\"$PATH\" sh run.sh")).contains("interface Berth");
    }

    @Test
    void aSignalEndsTheJvmToo() throws Exception {
        Files.writeString(project.resolve("watched.json"), BERTH);
        Files.writeString(project.resolve("watch.yaml"), "conversions: [{inputs: watched.json, to: ts, output: w.ts}]");
        Process launcher = start("generate", "-c", "watch.yaml", "--watch").start();
        try (BufferedReader log = launcher.errorReader(UTF_8)) {
            assertThat(log.lines().anyMatch(line -> line.startsWith("Watching")))
                    .isTrue();
            ProcessHandle jvm = launcher.children().findFirst().orElseThrow();

            launcher.toHandle().destroy();

            assertThat(launcher.waitFor()).isEqualTo(143);
            assertThat(jvm.isAlive()).isFalse();
        } finally {
            launcher.destroy();
        }
    }

    @Test
    void hasTheLibrariesAndModulesThatOnlySomeCommandsUse() throws Exception {
        Files.writeString(project.resolve("api.yaml"), SWAGGER);
        Files.writeString(project.resolve("port.graphql"), "type Query { berths: [String!]! }");
        Files.writeString(project.resolve("list.graphql"), "query List { berths }");
        Files.writeString(project.resolve("value.json"), "{\"opened\": 1}");
        shell(
                project,
                "git init -q && git add api.yaml && git -c user.name=a -c user.email=a@example.com commit -qm a");

        assertThat(run("-t", "oapi", "--operations", "-O", "-", "api.yaml").out())
                .contains("url: https://example.com", "2020-01-31");
        assertThat(run("-t", "ts", "--gql-schema", "port.graphql", "-O", "-", "list.graphql")
                        .out())
                .contains("ListQuery");
        assertThat(run("validate", "-s", "api.yaml", "--type", "Berth", "value.json")
                        .err())
                .contains("value.json:1:12");
        assertThat(run("diff", "HEAD:api.yaml", "api.yaml").status()).isZero();
        assertThat(runWith(BERTH.getBytes(Charset.forName("GBK")), "--encoding", "GBK", "-t", "ts", "-")
                        .out())
                .contains("泊位");
    }

    @Test
    void hasTheBuildFilesSchemaButNoService() throws Exception {
        assertThat(project.resolve("node_modules/typeferry/typeferry.schema.json"))
                .hasContent(run("generate", "--schema").out());
        assertThat(run().out()).startsWith("Usage: typeferry");
        assertThat(run("serve").err()).startsWith("error: This installation has only the command.");
    }

    @Test
    void makesOneCacheThatTheJvmTakes() throws Exception {
        environment.remove("TYPEFERRY_CACHE");
        environment.put("CI", "true");
        run("--version");
        assertThat(root.resolve(".cache")).doesNotExist();

        environment.remove("CI");
        assertThat(run("--version").err()).isEmpty();
        environment.put("TYPEFERRY_OPTS", "-Xlog:class+load");
        assertThat(run("--version").out()).contains("dev.typeferry.cli.Cli source: shared objects file");
        assertThat(filesIn(root.resolve(".cache/typeferry")))
                .singleElement()
                .satisfies(cache -> assertThat(cache).isNotEmptyFile());
    }

    @Test
    void withoutItsRuntimeItUsesTheUsersJavaOrSaysWhatIsMissing() throws Exception {
        project = withoutRuntime;
        Result missing = run("--version");
        assertThat(missing.err()).startsWith("error: Typeferry needs Java 17 or later. There is no java in JAVA_HOME");
        assertThat(missing.status()).isEqualTo(1);

        Path old = Files.createDirectories(root.resolve("old/bin")).resolve("java");
        Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rwx------"));
        environment.put("JAVA_HOME", root.resolve("old").toString());
        assertThat(run("--version").err()).contains(old + " is Java 8");

        environment.put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(run("--version").out()).matches("Typeferry \\d.*\\n");
    }

    @Test
    void aRuntimeForAnotherSystemGivesWayToTheUsersJava() throws Exception {
        project = install("foreign", filesIn(Path.of("target/npm").toAbsolutePath()));
        // Like a program for glibc on Alpine, this names a loader that is not there.
        shell(project, "echo '#!/no/such/loader' | tee node_modules/@typeferry/*/bin/java");
        assertThat(run("--version").err()).contains("does not run on this system");

        environment.put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(run("--version").out()).startsWith("Typeferry ");
    }

    private static Path install(String name, List<Path> archives) throws Exception {
        Path project = Files.createDirectory(root.resolve(name));
        Files.writeString(project.resolve("package.json"), "{\"private\": true}");
        String[] files = archives.stream().map(Path::toString).toArray(String[]::new);
        shell(project, "npm install --offline --ignore-scripts --no-audit --no-fund \"$@\"", files);
        return project;
    }

    private static String shell(Path folder, String script, String... args) throws Exception {
        NodeTools.Result result = NodeTools.run(
                folder,
                Stream.concat(Stream.of("sh", "-c", script, "sh"), Stream.of(args))
                        .toList());
        assertThat(result.exitCode()).as(result.output()).isZero();
        return result.output();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private ProcessBuilder start(String... args) {
        List<String> command = new ArrayList<>(
                List.of(project.resolve("node_modules/.bin/typeferry").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", root.resolve("bin").toString(), "HOME", root.toString()));
        builder.environment().putAll(environment);
        return builder;
    }

    private Result run(String... args) throws Exception {
        return runWith(new byte[0], args);
    }

    private Result runWith(byte[] input, String... args) throws Exception {
        Path err = root.resolve("err.log");
        Process process = start(args).redirectError(err.toFile()).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input);
        }
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, Files.readString(err));
    }
}
