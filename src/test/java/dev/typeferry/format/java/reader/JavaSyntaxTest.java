package dev.typeferry.format.java.reader;

import static dev.typeferry.format.java.reader.JavaSources.convert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.format.java.syntax.JavaParser;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSyntaxTest {
    private static final Path SAMPLES = Path.of("src/test/resources/java-input/Samples.java");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            class A { int a int b; }               | 17 | Expected ';', but found 'int'.
            class A { int a = 1 int b; }           | 21 | Expected ';', but found 'int'.
            class A { Object a = new A() public int b; } | 30 | Expected ';', but found 'public'.
            record A(int a int b) {}               | 16 | Expected ',' or ')', but found 'int'.
            record A(List<String b) {}             | 22 | Expected '>', but found 'b'.
            enum A { B C }                         | 12 | Expected ',', ';' or '}', but found 'C'.
            class A { int a;                       | 9  | The body of A is never closed.
            class A { void f() { g(; } }           | 26 | Expected ')', but found '}'.
            class A { String s = "x; }             | 22 | This string is never closed.
            class \\u0041 {} /* x                  | 17 | This comment is never closed.
            @Min() @Max(value = ) class A {}       | 21 | Expected a value, but found ')'.
            class A { int a = 99999999999; }       | 19 | This number is malformed, or too large for its type.
            class A {} }                           | 12 | Expected a class, a record, an enum or an interface, but found '}'.
            """)
    void aFaultIsRefusedAtItsPlace(String text, int column, String message) {
        Diagnostic cause = catchThrowableOfType(Refusal.class, () -> convert(text, "ts"))
                .diagnostics()
                .get(0);

        assertThat(cause.code()).isEqualTo("syntax-error");
        assertThat(cause.message()).isEqualTo(message);
        assertThat(cause.span().startPosition().column()).isEqualTo(column);
    }

    @Test
    void everyFileOfThisProjectParses() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Source source = Source.of(file.toString(), Files.readString(file));
                assertThat(JavaParser.parse(source, new Job(Limits.DEFAULT))
                                        .classes()
                                        .get(0)
                                        .name() + ".java")
                        .isEqualTo(file.getFileName().toString());
            }
        }
    }

    @Test
    void lineEndsDoNotMatter() {
        String text = """
                /**
                 * One.
                 * @param a Two,
                 *     three.
                 */ // a comment
                public record A(@JsonProperty(\"""
                    x\\
                    y
                    \""") int a) {}
                """;
        String clean = convert(text, "jsc").data();

        assertThat(clean).contains("\"xy\\n\"", "Two,\\nthree.");
        assertThat(convert(text.replace("\n", "\r\n"), "jsc").data()).isEqualTo(clean);
        assertThat(convert(text.replace('\n', '\r'), "jsc").data()).isEqualTo(clean);
    }

    @Test
    void aDamagedSourceGivesAResultOrAPlacedRefusal() throws IOException {
        List<String> clean = List.of(Files.readString(SAMPLES).split("(?<=\\W)(?=\\S)|(?=[^\\w\\s])"));
        int trials = Integer.getInteger("trials", 600);
        int converted = 0;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<String> tokens = new ArrayList<>(clean);
            for (int count = 1 + random.nextInt(2); count > 0; count--) {
                tokens.set(
                        random.nextInt(tokens.size()),
                        random.nextBoolean() ? "" : clean.get(random.nextInt(clean.size())));
            }
            String text = String.join("", tokens);

            Throwable outcome = catchThrowable(() -> convert(text, "jsc"));

            converted += outcome == null ? 1 : 0;
            if (outcome != null
                    && !(outcome instanceof Refusal refusal
                            && refusal.diagnostics().get(0).span().isKnown())) {
                throw new AssertionError("seed " + seed, outcome);
            }
        }
        assertThat(converted).isGreaterThan(trials / 20);
    }

    @Test
    void javaIsToldByHowItBegins() {
        assertThat(List.of(
                        "/* Licence */\npackage a.b;\nenum A { B }",
                        "import static a.B.*;",
                        "public enum A { B }",
                        "record A<T>(T a) {}",
                        "@Data\n@Table(name = \"a\")\npublic final class A {}",
                        "@Data class A {\n  private String a;\n}"))
                .allMatch(JavaReader::resembles);
        assertThat(List.of(
                        "import a from 'a';",
                        "abstract class A { a: string }",
                        "class A { private a = 1; public b; }",
                        "enum A { B }",
                        "interface A { a: Int }",
                        "package: a",
                        "record: { type: string }"))
                .noneMatch(JavaReader::resembles);
    }
}
