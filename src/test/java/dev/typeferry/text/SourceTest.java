package dev.typeferry.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final String TEXT = "title: Färja 😀\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void decodesUnicodeWithAndWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            Source source = Source.decode(null, (mark + TEXT).getBytes(Charset.forName(charset)), null);

            assertThat(source.text()).isEqualTo(TEXT);
            assertThat(source.encodingGuessed()).isFalse();
        }
    }

    @Test
    void followsADeclaredCharset() {
        Charset cyrillic = Charset.forName("windows-1251");

        assertThat(Source.decode(null, "паром".getBytes(cyrillic), cyrillic).text())
                .isEqualTo("паром");
    }

    @Test
    void takesOnlyTheBytesThatAreNotUtf8AsWindows1252() {
        byte[] mixed = {'f', (byte) 0xC3, (byte) 0xA4, ' ', (byte) 0x80, (byte) 0xE9};

        Source source = Source.decode(null, mixed, null);

        assertThat(source.text()).isEqualTo("fä €é");
        assertThat(source.encodingGuessed()).isTrue();
    }

    @Test
    void countsPositionsInUtf16Units() {
        Source source = Source.of(null, "a\r\n😀b\rc");

        assertThat(source.position(5)).isEqualTo(new Position(2, 3, 5));
        assertThat(source.position(99)).isEqualTo(new Position(2, 6, 8));
        assertThat(Source.of(null, "a\rb").position(2)).isEqualTo(new Position(2, 1, 2));
    }
}
