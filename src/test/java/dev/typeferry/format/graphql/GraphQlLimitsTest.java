package dev.typeferry.format.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long chains and deep nesting, on a stack of 1 MB. */
class GraphQlLimitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "{type: array, items: %s}",
                "{anyOf: [%s, {type: 'null'}]}",
                "{type: object, required: [next], properties: {next: %s}}"
            })
    void followsAChainOfFiveThousandReferences(String link) {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "  T%d: %s\n".formatted(i, link.formatted("{$ref: '#/definitions/T" + (i + 1) + "'}")))
                .collect(Collectors.joining("", "definitions:\n", "  T5000: {enum: [a, b]}"));
        Conversion conversion = onSmallStack(() -> Sdl.convert("jsc", "gql", chain, "{gqlDirection: both}"));
        assertThat(conversion.data()).contains("enum T5000 {");
        assertThat(conversion.notConvertedTypes()).isEmpty();
    }

    @Test
    void takesNestingUpToTheLimit() {
        String value = "[{a: ".repeat(249) + "1" + "}]".repeat(249);
        String sdl = "scalar Any input A @tag(a: %s) { a: Any = %s }".formatted(value, value);
        assertThat(onSmallStack(() -> Sdl.convert("gql", "gql", sdl, "{}")).data())
                .contains("a: Any = " + value);

        String lists = "[".repeat(499) + "Int" + "]".repeat(499);
        assertThat(onSmallStack(() -> Sdl.convert("gql", "gql", "type A { a: " + lists + " }", "{}"))
                        .data())
                .contains("[JSON]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"type A { a: ", "input A { a: Int = ", "type A @tag(a: "})
    void refusesDeeperNesting(String start) {
        assertThatThrownBy(() -> Sdl.convert("gql", "gql", start + "[".repeat(100_000), "{}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("max-depth");
    }

    private static <T> T onSmallStack(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "small-stack", 1 << 20).start())
                .join();
    }
}
