package dev.typeferry.format.decap.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextPatternTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "^[a-z]+?$",
                "(?<year>\\d{4})-(?:a|b){1,}",
                "[\\w-.]",
                "[^]",
                "[[]",
                "[a-]",
                "[\\t-\\r]",
                "[\\x20-\\u007e]",
                "^{{name}}$",
                "(a)\\1",
                "(?<!x)y\\b"
            })
    void keepsWhatMeansTheSameWithoutTheUnicodeFlag(String regex) {
        assertThat(TextPattern.keepsMeaning(regex)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\p{L}", "[\\P{Lu}]", "\\u{1F600}", "[😀-🙏]", "\\Aa\\z"})
    void refusesWhatWouldMeanSomethingElse(String regex) {
        assertThat(TextPattern.keepsMeaning(regex)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[z-a]",
                "a{2,1}",
                "a{1}+",
                "{2}",
                "$*",
                "(?<=a)+",
                "(?i)a",
                "(?<a>x)(?<a>y)",
                "(a",
                "a)",
                "[a",
                "a\\"
            })
    void refusesWhatDoesNotCompile(String regex) {
        assertThat(TextPattern.keepsMeaning(regex)).isFalse();
    }
}
