package dev.typeferry.project.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GitIgnoreTest {
    static Stream<Arguments> patterns() {
        return Stream.of(
                Arguments.of("[[:alpha:]].json", "q.json", "1.json"),
                Arguments.of("[![:digit:]x].json", "q.json", "x.json"),
                Arguments.of("[^a].json", "b.json", "a.json"),
                Arguments.of("[a-].json", "-.json", "b.json"),
                Arguments.of("[a&&b].json", "&.json", "c.json"),
                Arguments.of("[id].json", "i.json", "[id].json"),
                Arguments.of("\\[id\\].json", "[id].json", "i.json"),
                Arguments.of("\\#a", "#a", "a"),
                Arguments.of("\\!a", "!a", "a"),
                Arguments.of("a\\  ", "a ", "a"),
                Arguments.of("{a,b}.json", "{a,b}.json", "a.json"),
                Arguments.of("a/**/b", "a/x/y/b", "x/a/b"),
                Arguments.of("a/x**b", "a/xyb", "a/x/b"),
                Arguments.of("a\n[b\nc\\\n[[:nope:]]", "a", "[b"));
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void readsPatternsAsGitDoes(String pattern, String ignored, String kept, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve(".gitignore"), pattern + "\n");
        assertThat(new GitIgnore().ignores(folder.resolve(ignored))).isTrue();
        assertThat(new GitIgnore().ignores(folder.resolve(kept))).isFalse();
    }
}
