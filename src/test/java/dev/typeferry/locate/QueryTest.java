package dev.typeferry.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
    static Stream<Arguments> pointers() {
        return Stream.of(
                arguments("", List.of()),
                arguments("#", List.of()),
                arguments("/", List.of("")),
                arguments("/in~1out/~0/~01", List.of("in/out", "~", "~1")),
                arguments("/50%25+", List.of("50%25+")),
                arguments("#/50%25+/%C3%A5", List.of("50%+", "å")));
    }

    @ParameterizedTest
    @MethodSource("pointers")
    void readsPointers(String pointer, List<String> path) {
        assertThat(Query.pointer(pointer, false).path()).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deck", "/~2", "/deck~", "#deck", "#/50%"})
    void refusesMalformedPointers(String pointer) {
        assertThatThrownBy(() -> Query.pointer(pointer, false))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("'" + pointer + "' is not a");
    }

    static Stream<Arguments> dotPaths() {
        return Stream.of(
                arguments(".", List.of()),
                arguments(".decks[2].name", List.of("decks", "2", "name")),
                arguments(".decks.2", List.of("decks", "2")),
                arguments("[1][0]", List.of("1", "0")),
                arguments(".[1]", List.of("1")),
                arguments("['x.y'].'z[0]'", List.of("x.y", "z[0]")),
                arguments(".x..y.", List.of("x", "", "y", "")),
                arguments("['']", List.of("")),
                arguments("['ship\\'s \\\\ \\n\\u00e5$1']", List.of("ship's \\ \nå$1")));
    }

    @ParameterizedTest
    @MethodSource("dotPaths")
    void readsDotPaths(String dotPath, List<String> path) {
        assertThat(Query.dotPath(dotPath, false).path()).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x.y", "[-2]", "[2b]", "['x", ".'x", ".x[1]y", "['x']y'z']", "[\"x\"]"})
    void refusesMalformedDotPaths(String dotPath) {
        assertThatThrownBy(() -> Query.dotPath(dotPath, false))
                .isInstanceOf(Refusal.class)
                .hasMessage("'" + dotPath + "' is not a dot path.");
    }

    @Test
    void readsAKeyOfManyEscapesWithoutRecursion() {
        assertThat(Query.dotPath("['" + "a\\'".repeat(100_000) + "']", false).path())
                .containsExactly("a'".repeat(100_000));
    }
}
