package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.regex.Matching;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaPatternsTest {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "ab",
            "a b",
            "a\u00a0b",
            "a\tb",
            "a$",
            "a-b",
            "a.b",
            "A1",
            "é",
            "12",
            "x12",
            "12\n",
            "a\nb",
            "😀",
            "!",
            "b");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a|12",
                "^a|b$",
                "^\\d+$",
                "a\\$",
                "a\\sb",
                "\\S+",
                "[\\s\\S]*",
                "[^\\s]+",
                "\\p{Alnum}+",
                "[\\p{Punct}a]+",
                "\\p{L}",
                "\\Qa.b\\E",
                "a\\-b",
                "\\Aa\\z",
                "\\x{1F600}",
                "(?!a).+",
                "(?s:.*)(?:b)(?s:.*)",
                "(a|b)+",
                "a(?s:.*)|(?s:.*)2",
                "(?s:.*)",
                ""
            })
    void matchesWhatJavaMatches(String pattern) {
        String translated = JavaPatterns.toJavaScript(pattern);
        for (String text : TEXTS) {
            assertThat(Matching.isFound(translated, text)).as("on '%s'", text).isEqualTo(text.matches(pattern));
        }
    }

    @Test
    void givesUpOnWhatJavaScriptLacks() {
        for (String pattern :
                List.of("(?i)a", "a++", "(?>a)", "[a-z&&[^b]]", "[a[b]]", "\\p{IsLatin}", "\\h", "a\\Z", "(", "\\")) {
            assertThat(JavaPatterns.toJavaScript(pattern)).as(pattern).isNull();
        }
    }
}
