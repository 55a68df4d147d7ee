package dev.typeferry.regex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RegexTokensTest {
    @Test
    void aClassAnEscapeAndTheOpeningOfANamedGroupAreOneTokenEach() {
        assertThat(RegexTokens.of("(?<n>[a\\]|]\\p{L}+)\\x41\\-😀"))
                .containsExactly("(?<n>", "[a\\]|]", "\\p{L}", "+", ")", "\\x41", "-", "😀");
    }

    @Test
    void aLookbehindIsNoNamedGroup() {
        assertThat(RegexTokens.of("(?<=a>)")).noneMatch(RegexTokens::opensNamedGroup);
    }

    @Test
    void theMembersOfAClassAreWithoutItsBracketsAndNegation() {
        assertThat(RegexTokens.membersOf("[^^a-\\u007A[]")).containsExactly("^", "a", "-", "\\u007A", "[");
    }
}
