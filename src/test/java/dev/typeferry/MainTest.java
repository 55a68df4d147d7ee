package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void startsTheServiceForSpringsArguments() {
        assertThat(Main.startsService()).isTrue();
        assertThat(Main.startsService("serve")).isTrue();
        assertThat(Main.startsService("serve", "--server.port=9000")).isTrue();
        assertThat(Main.startsService("--typeferry.limits.max-depth=50", "--debug"))
                .isTrue();
    }

    @Test
    void leavesAllElseToTheCommandLine() {
        assertThat(Main.startsService("--help")).isFalse();
        assertThat(Main.startsService("serve", "--help")).isFalse();
        assertThat(Main.startsService("--oapi-schema-version=3.1.0")).isFalse();
        assertThat(Main.startsService("--server.port=9000", "-t", "ts", "a.json"))
                .isFalse();
    }
}
