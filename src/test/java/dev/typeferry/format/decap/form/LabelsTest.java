package dev.typeferry.format.decap.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Plurals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @ParameterizedTest
    @CsvSource({
        "readTime, Read Time, read-time",
        "READ_TIME, Read Time, read-time",
        "parseXMLFile, Parse XML File, parse-xml-file",
        "imageURLs, Image URLs, image-urls",
        "user_id, User ID, user-id",
        "line2Text, Line2 Text, line2-text",
        "$schema, Schema, schema",
        "../.., ../.., entry"
    })
    void spellsANameOutForEditorsAndForPaths(String name, String label, String slug) {
        assertThat(Labels.of(name)).isEqualTo(label);
        assertThat(Labels.slug(name)).isEqualTo(slug);
    }

    @ParameterizedTest
    @CsvSource({"Blog Entry, Blog Entries", "Address, Addresses", "Settings, Settings", "FAQ, FAQ", "記事, 記事"})
    void putsOnlyAnEnglishSingularInThePlural(String label, String plural) {
        assertThat(Labels.plural(label, Plurals::of)).isEqualTo(plural);
    }
}
