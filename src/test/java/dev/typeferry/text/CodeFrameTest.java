package dev.typeferry.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CodeFrameTest {
    private static Diagnostic at(String text, String marked) {
        int start = text.indexOf(marked);
        Span span = Source.of("a.yaml", text).span(start, start + marked.length());
        return new Diagnostic(Severity.WARNING, "code", "Message.", "Hint.", span, null);
    }

    @Test
    void showsTheLineBetweenItsNeighbours() {
        assertThat(CodeFrame.PLAIN.render(at("a: 1\r\nb: 2\r\nc: bad\r\nd: 4\r\ne: 5\r\n", "bad")))
                .isEqualTo("""
                        a.yaml:3:4: warning: Message. [code]
                          2 | b: 2
                          3 | c: bad
                            |    ^^^
                          4 | d: 4
                          Hint.
                        """);
    }

    @Test
    void keepsCaretsUnderTabsAndWideLetters() {
        assertThat(CodeFrame.PLAIN.render(at("\t名前: 猫", "猫"))).contains("  1 |   名前: 猫\n    |         ^^\n");
    }

    @Test
    void showsOnlyAWindowOfALongLine() {
        String frame = CodeFrame.PLAIN.render(at("x".repeat(5000) + "bad" + "y".repeat(5000), "bad"));
        assertThat(frame)
                .contains("  1 | …" + "x".repeat(40) + "bad" + "y".repeat(77) + "…\n")
                .contains("    | " + " ".repeat(41) + "^^^\n");
    }

    @Test
    void letsNoTextSteerTheTerminal() {
        assertThat(CodeFrame.PLAIN.render(at("a: \u001B[2J bad", "bad"))).doesNotContain("\u001B");
        assertThat(CodeFrame.COLOURED.render(at("a: bad", "bad"))).contains("\u001B[1;33m^^^\u001B[0m");
    }
}
