package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typeferry.format.java.symbols.KnownAnnotations;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Lists;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lombok.Data;
import org.hibernate.validator.constraints.Length;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Holds the lists of what the reader knows against the libraries, and against the samples that are tried with them. */
class KnownAnnotationsTest {
    private static final Set<Origin> TRIED =
            Set.of(Origin.JACKSON, Origin.LOMBOK, Origin.CONSTRAINT, Origin.VALIDATION, Origin.JDK);

    @Test
    void everyEntryHasASample() {
        List<String> samples = RandomClasses.allTexts();
        List<String> untried = new ArrayList<>();
        for (KnownAnnotations.Entry entry :
                Lists.filter(KnownAnnotations.all(), entry -> TRIED.contains(entry.origin()))) {
            String start = "@(?:[a-z.]+\\.)?" + entry.name() + "\\b";
            List<String> wanted = new ArrayList<>(List.of(start));
            entry.elements().forEach((element, values) -> {
                String given = element.equals("*") ? start : start + "\\(.*\\b" + element + "_? = ";
                wanted.add(given);
                values.forEach(value -> wanted.add(given + "[\\w.]*\\." + value + "\\b"));
            });
            wanted.stream()
                    .filter(pattern ->
                            samples.stream().noneMatch(Pattern.compile(pattern).asPredicate()))
                    .forEach(untried::add);
        }

        // Only Jackson 3 has it, and it names no more than a builder's methods.
        assertThat(untried).singleElement().asString().contains("builderPrefix");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                JsonProperty.class,
                com.fasterxml.jackson.databind.ObjectMapper.class,
                JsonMapper.class,
                Valid.class,
                Length.class,
                Data.class,
                Schema.class
            })
    void whatALibraryHasBesideTheListIsReported(Class<?> library) throws Exception {
        List<String> unlisted = new ArrayList<>();
        for (Class<?> annotation : annotationsBeside(library)) {
            String name = annotation.getCanonicalName();
            Optional<KnownAnnotations.Entry> entry = entryOf(annotation);
            if (entry.isEmpty()) {
                unlisted.add("@" + name);
                continue;
            }
            for (Method element : annotation.getDeclaredMethods()) {
                String start = "@" + name + "(" + element.getName() + " = ";
                Class<?> type = element.getReturnType();
                Object[] constants = (type.isArray() ? type.getComponentType() : type).getEnumConstants();
                if (!entry.get().hasElement(element.getName())) {
                    unlisted.add(start + "1)");
                } else if (constants != null) {
                    Arrays.stream(constants)
                            .filter(value -> !entry.get().hasValue(element.getName(), value.toString()))
                            .forEach(value -> unlisted.add(start + value + ")"));
                }
            }
        }

        assertThat(unlisted)
                .isNotEmpty()
                .filteredOn(use -> JavaSources.convert("public class A { " + use + " public String a; }", "jsc")
                        .lossless())
                .isEmpty();
    }

    @Test
    void everyScalarOfTheJdkHasASample() {
        Set<String> tried = RandomClasses.section("types").stream()
                .map(type -> type.text().replaceAll("<.*|.*\\.", ""))
                .collect(Collectors.toSet());
        Set<String> enums = LibraryEnums.names();

        assertThat(LibraryTypes.names())
                .filteredOn(name -> name.matches("[a-z]+|java\\..*") && !enums.contains(name))
                .filteredOn(name -> JavaSources.convert("public record A(" + name + " a) {}", "ts")
                        .data()
                        .matches("(?s).*a\\??: (string|number|boolean).*"))
                .filteredOn(name -> !tried.contains(name.replaceAll(".*\\.", "")))
                // Jackson would look their names up on the network.
                .containsExactlyInAnyOrder("java.net.InetAddress", "java.net.InetSocketAddress");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theEnumsOfTheJdkHaveTheValuesThatJacksonWrites(int jackson) throws Exception {
        RealLibraries libraries = new RealLibraries(getClass().getClassLoader());
        for (String name : Lists.filter(List.copyOf(LibraryEnums.names()), name -> name.startsWith("java."))) {
            String schema = Conversions.convert(
                            "java", "jsc", "public record A(" + name + " a) {}", "{ javaJackson: '" + jackson + "' }")
                    .data();
            Object[] constants = Class.forName(name.replaceAll("(?<=[A-Z]\\w{0,20})\\.", "\\$"))
                    .getEnumConstants();
            String written = libraries.write(constants, jackson).orElseThrow();

            assertThat(schema.replaceAll("\\s", "")).contains(written.substring(0, written.length() - 1));
        }
    }

    private static Optional<KnownAnnotations.Entry> entryOf(Class<?> annotation) {
        String packageName = annotation.getPackageName();
        String name = annotation.getCanonicalName().substring(packageName.length() + 1);
        return KnownAnnotations.all().stream()
                .filter(entry -> entry.name().equals(name)
                        ? entry.packages().contains(packageName)
                        : entry.name().equals("*") && Lists.any(entry.packages(), packageName::startsWith))
                .findFirst();
    }

    /** The annotations in a class's jar, but for those that only hold others. */
    private static List<Class<?>> annotationsBeside(Class<?> library) throws Exception {
        List<Class<?>> found = new ArrayList<>();
        Path path = Path.of(
                library.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (JarFile jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.matches("[\\w/$]+\\.class")
                        && !name.endsWith("$List.class")
                        && new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                                .contains("Ljava/lang/annotation/Retention;")) {
                    found.add(Class.forName(name.replace(".class", "").replace('/', '.')));
                }
            }
        }
        return Lists.filter(found, Class::isAnnotation);
    }
}
