package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/typeferry with a script in the JVM's place, which prints its arguments and counts the caches that it makes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            case "$*" in *-XX:AOTCacheOutput=*)
              [ "${VERSION:-17}" -ge 25 ] || exit 1
              [ -z "$WRITES_NOTHING" ] || exit 0
              for argument; do case $argument in -XX:AOTCacheOutput=*) echo trained > "${argument#*=}";; esac; done
              exit;;
            *-Xshare:dump*)
              echo noise; echo dump >> "$HOME/dumps"
              for argument; do case $argument in -XX:SharedArchiveFile=*) echo classes > "${argument#*=}";; esac; done
              exit "${DUMP_STATUS:-0}";;
            esac
            printf '%s\\n' "$@"
            exit 7
            """;
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final String ONE_COMPILER_THREAD = "-XX:CICompilerCount=1";

    private final Map<String, String> environment = new HashMap<>();
    private Path home;
    private Path jar;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        home = folder.toRealPath();
        script("my tools/bin/typeferry", Files.readString(Path.of("src/main/launcher/typeferry")));
        script("jdk/bin/java", JAVA);
        jar = Files.writeString(home.resolve("my tools/typeferry.jar"), "");
        Files.createSymbolicLink(home.resolve("first"), Path.of("my tools/bin/typeferry"));
        Files.createSymbolicLink(home.resolve("second"), home.resolve("first"));
    }

    @Test
    void findsItsJarThroughLinksAndPassesArgumentsAsTheyAre() throws Exception {
        assertThat(run("-t", "ts", "a b.json", "*"))
                .contains(QUICK_COMPILER, "-XX:+UseSerialGC")
                .endsWith("-jar", jar.toString(), "-t", "ts", "a b.json", "*")
                .doesNotContain("noise");
    }

    @Test
    void makesACacheOnceForEachJar() throws Exception {
        run("a.json");
        environment.put("TZ", "NZST-12");
        environment.put("TIME_STYLE", "full-iso");
        assertThat(run("a.json")).anyMatch(LauncherTest::namesCache);
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);

        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        run("a.json");
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(2);
    }

    @Test
    void aJvmThatCanMakesAnAheadOfTimeCacheAndLeavesNothingElse() throws Exception {
        environment.put("VERSION", "25");

        assertThat(run("a.json")).anyMatch(LauncherTest::namesCache);
        assertThat(home.resolve("dumps")).doesNotExist();
        assertThat(home.resolve(".cache/typeferry").toFile().listFiles())
                .singleElement()
                .satisfies(cache -> assertThat(cache).hasContent("trained"));
    }

    @Test
    void aTrainingThatWritesNothingLeadsToTheOlderKindOfCache() throws Exception {
        environment.putAll(Map.of("VERSION", "25", "WRITES_NOTHING", "yes"));

        assertThat(run("a.json")).anyMatch(LauncherTest::namesCache);
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);
    }

    @Test
    void asksAJvmThatCannotMakeACacheOnlyOnce() throws Exception {
        environment.put("DUMP_STATUS", "1");
        run("a.json");

        assertThat(run("a.json")).noneMatch(LauncherTest::namesCache);
        assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);
    }

    @Test
    void saysNothingOfAFolderThatCannotHoldTheCache() throws Exception {
        environment.put("TYPEFERRY_CACHE", jar.resolve("cache").toString());

        assertThat(run("a.json")).startsWith(QUICK_COMPILER).noneMatch(LauncherTest::namesCache);
    }

    @Test
    void whatRunsLongKeepsTheOptimisingCompiler() throws Exception {
        assertThat(run()).containsExactly("-jar", jar.toString());
        assertThat(run("serve")).startsWith("-jar");
        assertThat(run("--server.port=9000")).startsWith("-jar");
        assertThat(run("generate", "--watch")).doesNotContain(QUICK_COMPILER);
        assertThat(run("--oapi-schema-version=3.1.0")).contains(QUICK_COMPILER);
    }

    @Test
    void theUsersCollectorReplacesOurs() throws Exception {
        environment.put("TYPEFERRY_OPTS", "-Xmx2g -XX:+UseZGC");

        assertThat(run("a.json")).contains("-Xmx2g", "-XX:+UseZGC").doesNotContain("-XX:+UseSerialGC");
    }

    @Test
    void onTwoCoresOneThreadCompilesUnlessTheOptimisingCompilerIsOn() throws Exception {
        script("cores/nproc", "#!/bin/sh\necho 2\n");
        environment.put("PATH", home.resolve("cores") + ":" + System.getenv("PATH"));
        assertThat(run("a.json")).contains(ONE_COMPILER_THREAD);
        assertThat(run("generate", "--watch")).doesNotContain(ONE_COMPILER_THREAD);

        environment.put("TYPEFERRY_OPTS", "-XX:TieredStopAtLevel=4");
        assertThat(run("a.json")).doesNotContain(ONE_COMPILER_THREAD);
    }

    private static boolean namesCache(String argument) {
        return argument.startsWith("-XX:SharedArchiveFile=");
    }

    private void script(String path, String text) throws IOException {
        Path file = home.resolve(path);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    /** The JVM's arguments, among whatever the launcher prints. */
    private List<String> run(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve("second").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", home.resolve("jdk").toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(7);
        return output.lines().toList();
    }
}
