package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.objenesis.ObjenesisStd;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Random classes are compiled, with Lombok, and read from their source. What Jackson writes of a valid object must be accepted,
 * and what Jackson or the validator refuses must be refused, unless a loss was reported.
 */
class AgreementWithLibrariesTest {
    private static final int TRIALS = Integer.getInteger("trials", 240);
    private static final JsonMapper JSON = new JsonMapper();
    private static final JsonNode DAMAGES = JSON.readTree("""
            [null, true, false, 0, -5, 100, 1.5, "x", "abcde", [], [1], ["x", "x", "x"], [[]], {}, {"long": []}]""");

    /** After these, the type may refuse what Jackson writes. */
    private static final Set<String> EXCUSES = Set.of("annotation-not-applied", "missing-reference");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Set<String> faults = new LinkedHashSet<>();
    private int accepted;
    private int refused;

    @Test
    void theTypesAreThoseOfTheRealLibraries(@TempDir Path folder) throws Exception {
        RandomClasses maker = new RandomClasses(random);
        List<RandomClasses.Made> classes = IntStream.range(0, TRIALS)
                .mapToObj(i -> maker.next("Made" + i, 2 + i % 2))
                .toList();
        compile(classes, 2, folder);
        compile(classes, 3, folder);

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            RealLibraries libraries = new RealLibraries(loader);
            for (RandomClasses.Made made : classes) {
                compare(made, loader, libraries);
            }
        }

        assertThat(String.join("\n\n", faults)).isEmpty();
        assertThat(accepted).isGreaterThan(TRIALS);
        assertThat(refused).isGreaterThan(TRIALS);
    }

    private static void compile(List<RandomClasses.Made> classes, int jackson, Path folder) throws IOException {
        String values = RandomClasses.section("types").stream()
                .map(type -> "{" + type.detail()
                        + (type.text().matches("[a-z]+|(Optional|JsonNullable).*") ? "}" : ", null}"))
                .collect(Collectors.joining(",\n", "public static Object[][] VALUES = {", "};\n"));
        String nested = classes.stream()
                .filter(made -> made.jackson() == jackson)
                .map(made -> made.declaration().replaceFirst("public (class|record)", "$1"))
                .collect(Collectors.joining("\n"));
        Path file = Files.createDirectories(folder.resolve("v" + jackson)).resolve("All.java");
        Files.writeString(
                file,
                RandomClasses.head(jackson) + "public class All { " + values + "}\n" + nested
                        + RandomClasses.declarations());
        Files.writeString(file.resolveSibling("lombok.config"), "lombok.jacksonized.jacksonVersion += " + jackson);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-nowarn",
                        "-parameters",
                        "-processor",
                        "lombok.launch.AnnotationProcessorHider$AnnotationProcessor",
                        "-d",
                        folder.toString(),
                        file.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    private void compare(RandomClasses.Made made, ClassLoader loader, RealLibraries libraries) throws Exception {
        Conversion conversion =
                Conversions.convert("java", "jsc", made.source(), "{ javaJackson: '" + made.jackson() + "' }");
        ObjectNode document = (ObjectNode) JSON.readTree(conversion.data());
        if (!document.path("definitions").has(made.name())
                || Lists.any(conversion.diagnostics(), found -> EXCUSES.contains(found.code()))) {
            return;
        }
        document.findParents("required").forEach(AgreementWithLibrariesTest::excuseWriteOnly);
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(document.put("$ref", "#/definitions/" + made.name()));
        // No sample has an emoji, so the way of counting does not matter.
        boolean exact =
                Lists.all(conversion.diagnostics(), found -> found.message().contains("UTF-16"));
        Class<?> type = loader.loadClass("v" + made.jackson() + "." + made.name());
        Object[][] values = (Object[][]) loader.loadClass("v" + made.jackson() + ".All")
                .getField("VALUES")
                .get(null);
        Set<String> written = new LinkedHashSet<>();
        for (int i = 0; i < 12; i++) {
            libraries.write(instance(made, type, values), made.jackson()).ifPresent(written::add);
        }
        for (String json : written) {
            accepted++;
            if (!schema.validate(JSON.readTree(json)).isEmpty()) {
                fault(made, "is written as " + json + ", which is refused");
                return;
            }
        }
        Optional<String> readable = written.stream()
                .filter(json -> libraries.read(json, type, made.jackson()) == RealLibraries.Verdict.TAKEN)
                .max(Comparator.comparingInt(String::length));
        // What becomes of a member that is only written is not said.
        if (exact
                && !conversion.data().contains("readOnly")
                && readable.isPresent()
                && JSON.readTree(readable.get()) instanceof ObjectNode whole) {
            Function<String, RealLibraries.Verdict> library = json -> libraries.read(json, type, made.jackson());
            damage(whole, made, schema, library);
            // A creator's parameter of an ignored type is read, but not listed.
            if (!made.declaration().contains("Hidden")) {
                addUnwritten(whole, made, schema, library);
            }
        }
    }

    /** As in OpenAPI, a member that is only read is required only of what is read. */
    private static void excuseWriteOnly(JsonNode object) {
        object.withArray("required")
                .removeIf(
                        name -> object.path("properties").path(name.asString()).has("writeOnly"));
    }

    private void damage(
            ObjectNode whole, RandomClasses.Made made, Schema schema, Function<String, RealLibraries.Verdict> library) {
        for (String name : whole.propertyNames()) {
            if (whole.get(name).isNull()) {
                // Jackson may be unable to read any other value of its class.
                continue;
            }
            for (JsonNode damage : DAMAGES) {
                ObjectNode damaged = whole.deepCopy().set(name, damage);
                RealLibraries.Verdict verdict = library.apply(damaged.toString());
                // The syntax of a text such as a Duration's is a format, which no validator needs to check.
                if (verdict == RealLibraries.Verdict.INVALID
                        || (verdict == RealLibraries.Verdict.UNREADABLE && !damage.isString())) {
                    refused++;
                    if (schema.validate(damaged).isEmpty()) {
                        fault(made, "refuses " + damaged + " as " + verdict + ", which is accepted");
                        return;
                    }
                }
            }
        }
    }

    /** A member that is not written is listed just if Jackson reads it, which shows in its refusing a wrong value. */
    private void addUnwritten(
            ObjectNode whole, RandomClasses.Made made, Schema schema, Function<String, RealLibraries.Verdict> library) {
        for (RandomClasses.Member member : made.members()) {
            ObjectNode more = whole.deepCopy();
            more.putArray(member.name()).addArray().addArray();
            boolean taken = library.apply(more.toString()) == RealLibraries.Verdict.TAKEN;
            if (!whole.has(member.name()) && taken != schema.validate(more).isEmpty()) {
                fault(made, (taken ? "takes " : "refuses ") + more + ", unlike its type");
            }
        }
    }

    private void fault(RandomClasses.Made made, String what) {
        faults.add(made.declaration() + "\n-> with Jackson " + made.jackson() + " " + what);
    }

    private Object instance(RandomClasses.Made made, Class<?> type, Object[][] values)
            throws ReflectiveOperationException {
        List<Object> chosen = new ArrayList<>();
        for (RandomClasses.Member member : made.members()) {
            Object[] all = values[RandomClasses.section("types").indexOf(member.type())];
            // These refuse null as it comes in, and not on the way out.
            boolean neverNull = member.annotation().matches("@NonNull|.*nulls = Nulls.FAIL.*");
            chosen.add(all[random.nextInt(all.length - (neverNull ? 1 : 0))]);
        }
        if (type.isRecord()) {
            Constructor<?> canonical = type.getDeclaredConstructors()[0];
            canonical.setAccessible(true);
            return canonical.newInstance(chosen.toArray());
        }
        Object instance = new ObjenesisStd().newInstance(type);
        for (int i = 0; i < chosen.size(); i++) {
            Field field = type.getDeclaredField(made.members().get(i).name());
            field.setAccessible(true);
            field.set(instance, chosen.get(i));
        }
        return instance;
    }
}
