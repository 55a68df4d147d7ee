package dev.typeferry.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
    private static final class Counter implements Regex.Meter {
        long steps;
        int held;

        @Override
        public void step() {
            steps++;
        }

        @Override
        public void hold(int entries) {
            held = entries;
        }
    }

    private static boolean finds(String pattern, String text) {
        return Regex.compile(pattern, 500).isFoundIn(text, new Counter());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "  ", textBlock = """
                    b+  abbc  ac
                    ^a{2,3}$  aaa  aaaa
                    ^a{2,}?b$  aaab  ab
                    ^(?:ab){2}$  abab  ababab
                    ^(a|ab)(c|bcd)$  abcd  abd
                    ^(a*)*b$  aab  aa
                    ^[^]$  x  xy
                    ^a[]?$  a  a]
                    ^[[a]+$  [a  b
                    ^[a&&b]$  &  c
                    ^[\\w-.]+$  a-b.c  a,b
                    ^[+-\\d]$  -  ,
                    ^x{,2}}$  x{,2}}  xx
                    ^\\d$  7  ٣
                    ^\\w$  _  é
                    \\bé  aé  é
                    ^.$  😀  ab
                    ^[😀-😎]{2}$  😀😎  😀
                    ^\\u{1F600}\\uD83D\\uDE00\\x41$  😀😀A  😀A
                    ^\\p{Lu}\\P{Letter}$  É1  Éa
                    ^\\p{Script=Greek}+$  αβ  ab
                    ^\\p{Hex_Digit}+$  aF9Ａ  ٣
                    ^\\p{ID_Continue}+$  a_1  a\u00ADb
                    ^\\p{scx=Hira}+$  あー  ア
                    ^\\p{sc=Hira}+$  あ  ー
                    ^\\p{Emoji_Presentation}$  😀  a
                    ^(?=.*\\d)(?!.*x).+$  a1  x1
                    (?<=a+)b  aab  cb
                    (?<!^a.*)b  cab  acb
                    ^(?<twice>\\w)\\k<twice>\\1$  aaa  aab
                    ^(?:(a)|b)*\\1$  ab  aba!
                    """)
    void matchesAsJavaScriptDoes(String pattern, String good, String bad) {
        assertThat(finds(pattern, good)).isTrue();
        assertThat(finds(pattern, bad)).isFalse();
    }

    @Test
    void knowsJavaScriptsLineEndsAndSpaces() {
        assertThat(finds("^a$", "a\n")).isFalse();
        assertThat(finds("^.$", "\u2028")).isFalse();
        assertThat(finds("^.$", "\u0085")).isTrue();
        assertThat(finds("^\\s+$", "\u00A0\uFEFF\u2003\013")).isTrue();
        assertThat(finds("^\\cJ\\v[\\b]\\0$", "\n\013\b\0")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a",
                "a)",
                "[a",
                "a**",
                "a{3,2}",
                "[z-a]",
                "\\",
                "(?<a>.)\\k<b>",
                "^*",
                "(?<=a)+",
                "\\p{Nonsense}",
                "(?i)a"
            })
    void refusesMalformedPatterns(String pattern) {
        assertThatThrownBy(() -> Regex.compile(pattern, 500)).isInstanceOf(PatternSyntaxException.class);
        assertThat(Regex.isValid(pattern)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "  ", textBlock = """
                    ^[\\w\\-]+\\/\\p{L}{2,}$  ^[\\w\\-]+\\/\\p{L}{2,}$
                    a\\-b\\_c\\:  a-b_c:
                    ^{id}]$  ^\\{id\\}\\]$
                    [\\w-.]  [\\w\\-.]
                    [+-\\d-z]  [+\\-\\d\\-z]
                    (?=a)*b  (?:(?=a))*b
                    (a)\\1\\2\\8  (a)\\1\\x02\\x38
                    \\c1\\xZ  \\x5cc1xZ
                    """)
    void rewritesForUnicodeModeOnlyWhatThatRefuses(String pattern, String rewritten) {
        assertThat(Regex.isValid(pattern)).isTrue();
        assertThat(Regex.forUnicodeMode(pattern)).isEqualTo(rewritten);
    }

    @Test
    void refusesGroupsThatNestTooDeep() {
        assertThat(finds("(".repeat(100) + "a" + ")".repeat(100), "a")).isTrue();
        assertThatThrownBy(() -> Regex.compile("(".repeat(100_000) + ")".repeat(100_000), 100))
                .hasMessageContaining("deeper than 100");
    }

    @Test
    void repeatsAGroupWithoutUsingTheStack() {
        assertThat(finds("^(\\w|-)*$", "ab-".repeat(50_000))).isTrue();
    }

    @Test
    void repeatsASetInLinearStepsAndConstantMemory() {
        Counter counter = new Counter();
        assertThat(Regex.compile("^[a-z]*$", 500).isFoundIn("a".repeat(100_000), counter))
                .isTrue();
        assertThat(counter.steps).isBetween(100_000L, 100_010L);
        assertThat(counter.held).isZero();
    }
}
