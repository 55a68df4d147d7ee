package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that can be worked out are compared with Jackson's in {@link AgreementWithJacksonTest}. */
class ComputedValuesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "String text = \"a\"; { text = \"b\"; }",
                "String text = \"a\"; Tide() { prepare(); } void prepare() { this.text += \"b\"; }",
                "String text = \"a\"; Tide() { if (ordinal() > 0) text = \"b\"; }",
                "static String start = \"a\"; final String text = start;",
                "final String text = twice(\"a\"); static String twice(String s) { return twice(s) + twice(s); }",
                "final String text = of(1); static String of(int n) { return \"a\"; } static String of(long n) { return \"b\"; }",
                "final String text = name().substring(9);"
            })
    void aValueThatOnlyRunningWouldTellIsReported(String members) {
        Conversion conversion = JavaSources.convert(
                "public enum Tide { EBB, FLOOD; " + members + " @JsonValue String json() { return text; } }", "ts");

        assertThat(conversion.data()).contains("type Tide = string");
        assertThat(conversion.diagnostics()).extracting(Diagnostic::code).containsExactly("not-static");
    }

    @Test
    void keysThatAreNotTheValuesAreReported() {
        Conversion conversion = JavaSources.convert(
                "public record Log(Map<Tide, String> notes) {} enum Tide { EBB; @JsonKey String key() { return \"e\"; } }",
                "ts");

        assertThat(conversion.data()).contains("[key: string]").doesNotContain("EBB");
        assertThat(conversion.diagnostics()).extracting(Diagnostic::code).containsExactly("type-widened");
    }
}
