package dev.typeferry.format.coretypes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Users keep the documents that Typeferry writes. The stored ones here are never regenerated. */
class StoredDocumentsTest {
    @Test
    void aDocumentWithEveryExtraKeyOfVersion1OpensWhole() throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/stored/version-1.json"));

        Conversion reopened = Conversions.convert("ct", "ct", stored, "{ simplify: false }");

        assertThat(reopened.diagnostics()).isEmpty();
        assertThat(Conversions.tree(reopened.data())).isEqualTo(Conversions.tree(stored));
    }
}
