package dev.typeferry.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Span;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Re2Test {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9-]+)*$",
                "^(?:\\d{1,3}|\\w+?)\\/\\b[^\\x00-\\x1F\\]]\\p{Lu}$",
                "[\\s\\S]"
            })
    void whatBothReadAlikeStaysAsItIsWritten(String pattern) {
        assertThat(translated(pattern)).isEqualTo(pattern);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            \\A\\pL\\PN\\z            => ^\\p{L}\\P{N}$
            \\p{Greek}[\\p{^Lu}_]     => \\p{Script=Greek}[\\P{Lu}_]
            \\Qa.b\\E+\\Q(            => a\\.b+\\(
            [[:alpha:]-x][[:^digit:]] => [A-Za-z\\-x][^0-9]
            []a][^]]                  => [\\]a][^\\]]
            .\\s\\S                   => [^\\n][\\t\\n\\f\\r ][^\\t\\n\\f\\r ]
            (?s).(?-s).               => [\\s\\S][^\\n]
            (?m:^a$)$                 => (?:(?<![^\\n])a(?![^\\n]))$
            (a(?i)b|c)d               => (a[bB]|[cC])d
            (?i)[a-c1]k[^x]           => [a-c1A-C][kK\\u212A][^xX]
            (?P<1st>a)(?<b>b)(?U)c*   => (a)(b)c*
            \\101\\x{1F600}\\a        => A\\u{1F600}\\u0007
            ^*a{,2}b{01}              => (?:^)*a\\{,2}b\\{01}
            """)
    void theRestIsSpelledOut(String pattern, String expected) {
        assertThat(translated(pattern)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"(?=a)", "(?<!a)b", "(a)\\1", "a*+", "*", "(a", "a)", "[a", "[b-a]", "\\Z", "\\p{Nope}", "a\\"})
    void whatGoRefusesIsRefused(String pattern) {
        assertThatThrownBy(() -> translated(pattern)).isInstanceOf(PatternSyntaxException.class);
    }

    private static String translated(String pattern) {
        return Re2.toJavaScript(pattern, Span.NONE, new Job(Limits.DEFAULT));
    }
}
