package dev.typeferry.format.java.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.format.java.JavaFormat;
import dev.typeferry.option.CommonOptions;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** A Spring Boot application implements the generated interfaces, and a client that proxies them calls it on loopback. */
@Tag("e2e")
class SpringApplicationTest {
    private static final Path PROJECT = Path.of("src/test/resources/spring");
    private static final Path DESCRIPTION = PROJECT.resolve("station.yaml");

    @TempDir
    Path sources;

    @BeforeEach
    void generate() throws IOException {
        FileSystemUtils.copyRecursively(PROJECT.resolve("station"), sources.resolve("station"));
        Map<String, String> files = Typeferry.create()
                .with(CommonOptions.OPERATIONS, true)
                .with(CommonOptions.SPLIT, true)
                .with(JavaFormat.PACKAGE, "station.api")
                .with(JavaFormat.EXACT_NULL, true)
                .convert(Files.readString(DESCRIPTION), Typeferry.JAVA)
                .files();
        Files.createDirectories(sources.resolve("station/api"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(sources.resolve(file.getKey()), file.getValue());
        }
    }

    @Test
    void bothSidesSpellEverythingAsTheDescriptionDoes(@TempDir Path classes) throws Exception {
        assertThat(String.join("\n", run(classes)) + "\n").isEqualTo("""
                GET /lockers?size=extra-large&sizes=small&sizes=extra-large&floors=1,2&free-on=2031-03-04&since=2031-03-04T05:06:00+05:45&limit=5 200
                  [extra-large, [small, extra-large], [1, 2], 2031-03-04, 2031-03-04T05:06+05:45, 5, null, north-east]
                GET /lockers?limit=0 400
                  refused
                GET /lockers?floors=1,2,3,4&limit=20 400
                  refused
                POST /lockers 201 {"size":"small","label":"A1"}
                  Locker[id=7, size=small, label=A1]
                POST /lockers 400 {"size":"small","label":"far too long"}
                  refused
                PATCH /lockers/7 200 {}
                  Locker[id=7, size=small, label=kept]
                PATCH /lockers/7 200 {"label":null}
                  Locker[id=7, size=small, label=null]
                PATCH /lockers/7 400 {"label":"far too long"}
                  refused
                DELETE /lockers/7 204
                GET /prices/extra-large 200
                  9 for EXTRA_LARGE
                POST /photos 200
                  door.png pixels The door
                POST /payments 200 [{"number":"4111","pin":"1234"},{"iban":"SE35"}]
                  [Card[number=4111, pin=***], Transfer[iban=SE35]]
                POST /payments 400 [{"number":""}]
                  refused
                POST /keys 200 size=extra-large&copies=2
                  2 for EXTRA_LARGE
                POST /keys/search?page=3 200 owner=the+desk
                  the desk on page 3
                GET /lockers?size=tiny 400
                  refused
                GET /lockers?sizes=small,extra-large 200
                  ["null","[small, extra-large]","null","null","null","20","null","null"]
                """);
    }

    /** Without {@code -parameters}, which the interfaces must not need. */
    @SuppressWarnings("unchecked")
    private List<String> run(Path classes) throws Exception {
        Stream<String> flags =
                Stream.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        try (Stream<Path> files = Files.walk(sources)) {
            String[] arguments = Stream.concat(
                            flags, files.filter(Files::isRegularFile).map(Path::toString))
                    .toArray(String[]::new);
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                    .isZero();
        }
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, own)) {
            Thread.currentThread().setContextClassLoader(loader);
            return ((Callable<List<String>>)
                            loader.loadClass("station.Station").getConstructor().newInstance())
                    .call();
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
