package dev.typeferry.format.java.reader;

import static dev.typeferry.format.java.reader.JavaSources.convert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JavaLimitsTest {
    private static final int MANY = 20_000;

    @Test
    void deepDeclarationsAreRefusedWithTheirPlace() {
        for (String text : List.of(
                "class A { ".repeat(MANY),
                "record A(" + "List<".repeat(MANY),
                "record A(int" + "[]".repeat(MANY) + " a) {}",
                "@A(".repeat(MANY),
                "@A(" + "{".repeat(MANY),
                "enum A { B { ".repeat(MANY),
                "public class C0 { public C1<String> a; }"
                        + each(1, 60, i -> "class C%d<T> extends C%d<Map<T, T>> {}".formatted(i, i + 1)),
                "public class C0 { @JsonUnwrapped C1 a; }"
                        + each(1, 1000, i -> "class C%d { @JsonUnwrapped C%d a; }".formatted(i, i + 1)),
                "public record A(@JsonProperty(S0) int a) {"
                        + each(0, 60, i -> "static final String S%d = S%d + S%<d;".formatted(i, i + 1))
                        + "static final String S60 = \"ab\"; }")) {
            Diagnostic cause = catchThrowableOfType(Refusal.class, () -> convert(text, "ts"))
                    .diagnostics()
                    .get(0);
            assertThat(cause.code()).as(text.substring(0, 30)).isEqualTo("limit-exceeded");
            assertThat(cause.span().isKnown()).isTrue();
        }
    }

    @Test
    void deepOrLongCodeDoesNoHarm() {
        String nested = "(".repeat(MANY) + "1" + ")".repeat(MANY);
        Conversion conversion = convert(
                "public class A { public int kept; int a = %s; int b = 1%s; boolean c = a%s; String d = e%s; void f() %s }"
                        .formatted(
                                nested,
                                " + 1".repeat(MANY),
                                " < a".repeat(MANY),
                                ".g()".repeat(MANY),
                                "{".repeat(MANY) + "}".repeat(MANY)),
                "ts");

        assertThat(conversion.data()).contains("kept: number");
    }

    @Test
    void circlesEnd() {
        Conversion conversion = convert("""
                public class A extends B { public Nest<String> nest; @JsonUnwrapped public A self; @Max(X) public int n; }
                class B extends A.Missing { static final int X = Y; static final int Y = X; }
                class Nest<T> { public Nest<List<T>> deeper; }
                public class C extends D { public int c; }
                class D extends C {}
                public enum E { ONE; E() { this(); } @JsonValue String text() { return text(); } }
                """, "jsc");

        assertThat(conversion.diagnostics())
                .extracting(Diagnostic::code)
                .containsOnly("member-skipped", "not-static", "missing-reference", "type-too-complex");
    }

    @Test
    void aLongChainOfReferencesNeedsNoStack() {
        String text = each(0, MANY, i -> "public record R%d(R%d next) {}".formatted(i, (i + 1) % MANY));

        assertThat(convert(text, "jsc").convertedTypes()).hasSize(MANY);
    }

    private static String each(int from, int to, IntFunction<String> line) {
        return IntStream.range(from, to).mapToObj(line).collect(Collectors.joining("\n"));
    }
}
