package dev.typeferry.format.java.writer.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.regex.Matching;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeTextPatternsTest {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "ab",
            "b",
            "xaby",
            "a\n",
            "a\nb",
            "a b",
            "a\u00a0b",
            "[",
            "&",
            "{",
            "a{",
            "é",
            "éa",
            "😀",
            "1",
            "a/b",
            "\u000b",
            "\b",
            "\t",
            "-",
            "$",
            "^");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a",
                "^a",
                "a$",
                "^a$|^b",
                "^(a|b)$",
                "(a$)",
                "a\\$|\\$",
                "^\\S+$",
                "a\\sb",
                "^[\\s]",
                "[^\\S]",
                "^[\\s\\S]$",
                "[[]",
                "^[^]$",
                "[]|a",
                "[a&&b]",
                "a{",
                "^\\p{Letter}$",
                "^\\P{L}",
                "\\p{Script=Latin}",
                "(?<a_b>a)",
                "\\u{1F600}",
                "^.$",
                "\\ba",
                "a\\B",
                "\\v",
                "[\\b]",
                "\\ci",
                "a\\/b",
                "[\\w-.]",
                "[$^]",
                "(?<!x)a(?=b)",
                "[^a]",
                "[(]|^b",
                "[|]"
            })
    void theWholeTextMatchesWhereJavaScriptFindsThePattern(String pattern) {
        Pattern translated =
                Pattern.compile(WholeTextPatterns.translate(pattern).orElseThrow());

        assertThat(TEXTS.stream().filter(translated.asMatchPredicate()))
                .containsExactlyElementsOf(TEXTS.stream()
                        .filter(text -> Matching.isFound(pattern, text))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)?\\1", "\\p{Uppercase_Letter}", "(?<=(ab)+)c", "("})
    void whatJavaCannotSayHasNoTranslation(String pattern) {
        assertThat(WholeTextPatterns.translate(pattern)).isEmpty();
    }
}
