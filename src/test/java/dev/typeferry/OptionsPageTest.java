package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Writes the tables of docs/reference/options.md, and holds what that page says of the options' order. */
class OptionsPageTest {
    private static final Path PAGE = Path.of("docs/reference/options.md");
    private static final String MARK =
            "<!-- OptionsPageTest writes the rest of this page from the declarations of the options. -->\n";

    @Test
    void theTablesAreThoseOfTheDeclarations() throws IOException {
        StringBuilder page = new StringBuilder(Files.readString(PAGE).split("<!--", -1)[0] + MARK);
        page.append(table("For every conversion", CommonOptions.ALL));
        for (Format format : Lists.filter(Formats.ALL, each -> !each.options().isEmpty())) {
            page.append(table(format.title(), format.options()));
        }

        if (PAGE.toString().contains(System.getProperty("golden.update", "\0"))) {
            Files.writeString(PAGE, page);
        }
        assertThat(PAGE)
                .as("mvn test -Dtest=OptionsPageTest -Dgolden.update=options.md rewrites it")
                .hasContent(page.toString());
    }

    private static String table(String title, List<Option<?>> options) {
        return "\n## " + title + "\n\n| Option and flag | Values | Default | Effect |\n|---|---|---|---|\n"
                + options.stream().map(OptionsPageTest::row).collect(Collectors.joining());
    }

    private static String row(Option<?> option) {
        String aliases = option.aliases().isEmpty() ? "" : " Also spelled " + asCode(option.aliases()) + ".";
        return "| `%s`<br>`--%s` | %s | %s | %s |\n"
                .formatted(
                        option.name(),
                        Words.kebabCase(option.name()),
                        valuesOf(option),
                        defaultOf(option),
                        option.description().replaceAll("[\\\\`*<|$]", "\\\\$0") + aliases);
    }

    private static String valuesOf(Option<?> option) {
        return switch (option.kind()) {
            case FLAG -> asCode(List.of("true", "false"));
            case CHOICE -> asCode(option.values());
            case TEXT -> "Text";
            case DOCUMENT -> "A document";
            case LIST -> "A list";
            case MAP -> "A map";
        };
    }

    /** A list or a map starts empty, which goes without saying. */
    private static String defaultOf(Option<?> option) {
        if (option.defaultJson() instanceof JsonString text) {
            return "`" + text.value() + "`";
        }
        return option.defaultJson() instanceof JsonBoolean flag ? "`" + flag.value() + "`" : "";
    }

    private static String asCode(List<String> words) {
        return words.stream().collect(Collectors.joining("`, `", "`", "`"));
    }

    /** Each result would be another if the two steps ran the other way round. */
    @Nested
    class Order {
        private static final String BOATS = """
                { "title": "Boat", "type": "object", "properties": { "log": { "$ref": "#/$defs/log_book", "readOnly": true } },
                  "$defs": { "log_book": { "type": "object" }, "crew_list": { "type": "array" } } }""";

        private final Typeferry ferry = Typeferry.create();

        @Test
        void includeKnowsTheRootByItsGivenName() {
            assertThat(typesOf(ferry.with("rootName", "Ship").with("include", "Ship")))
                    .containsExactlyInAnyOrder("Ship", "log_book");
        }

        @Test
        void includeDoesNotFollowAMemberThatAccessLeftOut() {
            assertThat(typesOf(ferry.with("access", "request").with("include", "Boat")))
                    .containsExactly("Boat");
        }

        @Test
        void rootTypeMustBeSelected() {
            assertThatThrownBy(() -> typesOf(ferry.with("exclude", "crew_list").with("rootType", "crew_list")))
                    .hasMessageContaining("not among the types that are converted");
        }

        @Test
        void simplifyJoinsWhatOnlyErasedConstraintsToldApart() {
            String schema = """
                    { "anyOf": [{ "type": "string", "maxLength": 2 }, { "type": "string", "minLength": 5 }] }""";

            assertThat(ferry.with("shortcut", "false")
                            .convert(schema, Typeferry.JSON_SCHEMA)
                            .data())
                    .contains("string")
                    .doesNotContain("anyOf");
        }

        @Test
        void mergeObjectsSeesTheObjectThatSimplifyMadeOfAUnion() {
            String schema = """
                    { "allOf": [{ "$ref": "#/$defs/A" }, { "anyOf": [{ "$ref": "#/$defs/B" }, { "$ref": "#/$defs/B" }] }],
                      "$defs": { "A": { "type": "object", "properties": { "a": { "type": "string" } } },
                                 "B": { "type": "object", "properties": { "b": { "type": "string" } } } } }""";

            assertThat(typeScript(ferry.with("mergeObjects", "true"), schema)).contains("interface Root {");
        }

        @Test
        void selectingTakesTheNamesOfTheSource() {
            Typeferry renaming = ferry.with("rename", "crew_list=Crew")
                    .with("include", "crew_list")
                    .with("rootType", "crew_list");

            assertThat(renaming.convert(BOATS, Typeferry.TYPESCRIPT).rootType()).isEqualTo("Crew");
        }

        @Test
        void aGivenNameIsNotRecased() {
            Typeferry renaming =
                    ferry.with("nameCase", "pascal").with("rootName", "my_boat").with("rename", "log_book=my_log");

            assertThat(typeScript(renaming, BOATS)).contains("my_boat", "my_log", "CrewList");
        }

        @Test
        void aWriterTakesTheNewNames() {
            Typeferry renaming = ferry.with("rename", "Boat=Ship").with("decapCollections", "Ship");

            assertThat(renaming.convert(BOATS, Typeferry.DECAP).data()).contains("name: ships");
        }

        @Test
        void strictSeesWhatTheWriterLost() {
            assertThatThrownBy(() -> typeScript(ferry.with("strict", "true"), "{ \"type\": \"integer\" }"))
                    .hasMessageContaining("TypeScript cannot enforce");
        }

        private static List<String> typesOf(Typeferry ferry) {
            return ferry.convert(BOATS, Typeferry.TYPESCRIPT).convertedTypes();
        }

        private static String typeScript(Typeferry ferry, String schema) {
            return ferry.convert(schema, Typeferry.TYPESCRIPT).data();
        }
    }
}
