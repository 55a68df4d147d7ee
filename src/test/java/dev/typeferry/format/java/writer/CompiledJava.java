package dev.typeferry.format.java.writer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Written Java, compiled by javac with nothing but the annotations at hand, and tried with Jackson and the validator. */
final class CompiledJava extends ClassLoader {
    private static final Pattern FILE_HEADING = Pattern.compile("(?m)^==> (.+) <==\\n");
    private static final Pattern OUTER_CLASS = Pattern.compile("public final class (\\w+)");
    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    // Jackson finds a deduced subtype by its name, and so must know this class loader.
    private final JsonMapper jackson3 = JsonMapper.builder()
            .typeFactory(tools.jackson.databind.type.TypeFactory.createDefaultInstance()
                    .withClassLoader(this))
            .build();
    private final ObjectMapper jackson2 = new ObjectMapper()
            .setTypeFactory(TypeFactory.defaultInstance().withClassLoader(this))
            .registerModules(new JavaTimeModule(), new Jdk8Module())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    /** Compiles outputs, single or split, as Spring Boot's parent does. Faults in the Javadoc count too. Each of {@code libraries} adds its jar. */
    CompiledJava(List<String> outputs, Class<?>... libraries) {
        super(CompiledJava.class.getClassLoader());
        var javac = ToolProvider.getSystemJavaCompiler();
        var inMemory = new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, null)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location at, String name, JavaFileObject.Kind kind, FileObject source) {
                return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        String classPath = Stream.concat(Stream.of(JsonValue.class, Valid.class), Stream.of(libraries))
                .map(CompiledJava::jarOf)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> options =
                List.of("-source", "17", "-parameters", "-proc:none", "-Xdoclint:all,-missing", "-cp", classPath);
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var units = outputs.stream().flatMap(CompiledJava::units).toList();
        javac.getTask(null, inMemory, diagnostics, options, null, units).call();
        assertThat(diagnostics.getDiagnostics())
                .filteredOn(found -> found.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                .isEmpty();
    }

    Set<String> classNames() {
        return classes.keySet();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes.toByteArray(), 0, bytes.size());
    }

    /** The JSON that Jackson 3 writes for what it has read; empty if Jackson or the validator refuses the value. */
    Optional<String> throughJackson3(String className, String json) throws ClassNotFoundException {
        Object value;
        try {
            value = jackson3.readValue(json, loadClass(className));
        } catch (JacksonException refused) {
            assertThat(refused).isNotInstanceOf(tools.jackson.databind.exc.InvalidDefinitionException.class);
            return Optional.empty();
        }
        return isValid(value) ? Optional.of(jackson3.writeValueAsString(value)) : Optional.empty();
    }

    /** What each Jackson makes of a value, as its {@code toString()}. */
    String readBy(int jackson, String className, String json) throws ClassNotFoundException, IOException {
        Class<?> type = loadClass(className);
        return String.valueOf(jackson == 2 ? jackson2.readValue(json, type) : jackson3.readValue(json, type));
    }

    Optional<String> throughJackson2(String className, String json) throws ClassNotFoundException, IOException {
        Object value;
        try {
            value = jackson2.readValue(json, loadClass(className));
        } catch (IOException refused) {
            assertThat(refused).isNotInstanceOf(InvalidDefinitionException.class);
            return Optional.empty();
        }
        return isValid(value) ? Optional.of(jackson2.writeValueAsString(value)) : Optional.empty();
    }

    private static boolean isValid(Object value) {
        return value == null || VALIDATOR.validate(value).isEmpty();
    }

    private static Stream<JavaFileObject> units(String output) {
        List<String> paths = FILE_HEADING
                .matcher(output)
                .results()
                .map(heading -> heading.group(1))
                .toList();
        if (paths.isEmpty()) {
            return OUTER_CLASS.matcher(output).results().limit(1).map(name -> unit(name.group(1) + ".java", output));
        }
        String[] texts = FILE_HEADING.split(output, -1);
        return IntStream.range(0, paths.size()).mapToObj(i -> unit(paths.get(i), texts[i + 1]));
    }

    private static JavaFileObject unit(String path, String text) {
        return new SimpleJavaFileObject(new File(path).toURI(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static String jarOf(Class<?> type) {
        return new File(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .getPath();
    }
}
