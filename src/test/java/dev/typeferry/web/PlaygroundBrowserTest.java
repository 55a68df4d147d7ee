package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

@Tag("e2e")
class PlaygroundBrowserTest {
    private static final String PIER = """
            { "title": "Pier", "type": "object",
              "properties": { "depth": { "type": "number", "minimum": 3 } } }
            """;

    private static Browser browser;
    private PlaygroundPage page;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        browser.close();
    }

    @BeforeEach
    void openPage() {
        page = new PlaygroundPage(browser, 1400);
    }

    @AfterEach
    void nothingThrewOrBrokeThePolicy() {
        assertThat(browser.consoleErrors()).allMatch(message -> message.contains("status of 422"));
    }

    @Test
    void convertsAsOneTypesAndDetectsTheFormat() {
        assertThat(page.result()).contains("export interface Booking");

        page.paste("type Buoy { colour: String! ");
        assertThat(page.text("#verdict")).isEqualTo("Not converted");
        assertThat(browser.findAll("#source .mark-error")).isNotEmpty();
        assertThat(browser.find("#copy").isEnabled()).isFalse();

        page.press("}");
        assertThat(page.result()).contains("export interface Buoy", "colour: string");
        assertThat(page.chosen("#from")).isEqualTo("GraphQL (detected)");
        assertThat(page.text("#source .cm-keyword")).isEqualTo("type");
        assertThat(browser.findAll("#source .mark-error")).isEmpty();
    }

    @Test
    void everyReadableFormatHasAnExampleThatIsDetectedAsItself() {
        for (Format format :
                Formats.ALL.stream().filter(format -> format.reader() != null).toList()) {
            page.choose("#example", format.id());

            assertThat(page.chosen("#from"))
                    .isEqualTo(format.title() + (format.id().equals("json") ? "" : " (detected)"));
            assertThat(page.chosen("#to")).isNotEqualTo(format.title());
            assertThat(page.result()).isNotBlank();
        }
    }

    @Test
    void theExampleOfAQueryComesWithASchemaThatCanBeReplaced() {
        page.choose("#example", "gql-query");
        assertThat(page.result()).contains("export interface TimetableQuery");

        page.choose("#file-name", "schema.graphql");
        page.paste("type Query { tide: Float! }");
        page.choose("#file-name", "query.graphql");
        page.paste("query Tide { height: tide }");
        assertThat(page.result()).contains("export interface TideQuery", "height: number");

        page.choose("#example", "jsc");
        assertThat(page.result()).contains("export interface Booking");
    }

    @Test
    void theTemplatesOfADroppedScriptAreReadOnceTheSchemaIsNamed(@TempDir Path folder) throws IOException {
        page.drop(
                Files.writeString(folder.resolve("tide.ts"), "export const TIDE = gql`query Tide { tide }`;"),
                Files.writeString(folder.resolve("sea.graphql"), "type Query { tide: Float! }"));
        page.choose("#from", "gql");
        page.click("#toggle-options");
        page.click("#option-gqlSchema");
        browser.command("Input.insertText", Map.of("text", "sea.graphql"));

        browser.waitUntil("the query is converted", () -> page.result().contains("export interface TideQuery"));
    }

    @Test
    void swappingMakesTheResultTheSource() {
        String typeScript = page.result();

        page.click("#swap");

        assertThat(page.source()).isEqualTo(typeScript);
        assertThat(page.chosen("#to")).isEqualTo("JSON Schema");
        assertThat(page.result()).contains("\"Passenger\"");
        page.choose("#to", "decap");
        assertThat(browser.find("#swap").isEnabled()).isFalse();
    }

    @Test
    void zodIsATargetThatIsHighlightedAsTypeScript() {
        page.choose("#to", "zod");

        assertThat(page.result()).contains("export const PassengerSchema = z.");
        assertThat(browser.findAll(".cm-keyword")).isNotEmpty();
    }

    @Test
    void pythonIsATargetThatIsHighlighted() {
        page.choose("#to", "py");

        assertThat(page.result()).contains("class Passenger(");
        assertThat(browser.findAll(".cm-keyword")).isNotEmpty();
    }

    @Test
    void optionsComeFromTheServiceAndChangeTheResult() {
        page.click("#toggle-options");
        assertThat(browser.findAll(".option")).hasSize(Formats.OPTIONS.size() - 1);
        assertThat(browser.find("#option-gqlQuery").isDisplayed()).isFalse();

        page.click("#option-tsDeclaration");
        browser.find("#option-rename").sendKeys("Passenger=Guest");
        page.settle();
        assertThat(page.result()).contains("export declare interface Guest");
        assertThat(page.text("#option-count")).isEqualTo("2");

        page.click("#reset-options");
        assertThat(page.result()).contains("export interface Passenger");
    }

    @Test
    void aDiagnosticIsMarkedInTheSourceAndLeadsToIt() {
        page.paste(PIER);
        assertThat(page.text("#source .mark-info")).isEqualTo("\"minimum\": 3");

        page.click(".diagnostic");

        assertThat(page.selectedSource()).isEqualTo("\"minimum\": 3");
        assertThat(page.focused().getAccessibleName()).isEqualTo("Source");
    }

    @Test
    void aClickInTheResultShowsItsOrigin() {
        page.paste(PIER);

        page.clickInResult("depth");

        assertThat(page.text("#source .mark-origin")).isEqualTo("\"depth\": { \"type\": \"number\", \"minimum\": 3 }");
        assertThat(page.text("#origin")).isEqualTo("Pier.depth comes from line 2.");
    }

    @Test
    void droppedFilesAreDecodedAndMayReferToEachOther(@TempDir Path folder) throws IOException {
        String quay =
                "title: Quay\r\ndescription: Kaj på ön\r\ntype: object\r\nproperties:\r\n  pier: { $ref: pier.json }\r\n";
        Path pier = Files.writeString(folder.resolve("pier.json"), PIER);
        Set<String> results = new HashSet<>();
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            page.drop(Files.writeString(folder.resolve("quay.yaml"), quay, Charset.forName(encoding)), pier);
            results.add(page.result());
            page.click("#close-files");
        }

        assertThat(results).singleElement().asString().contains("Kaj på ön", "pier?: Pier", "depth?: number");
    }

    @Test
    void theResultCanBeCopiedAndDownloaded(@TempDir Path folder) throws IOException {
        page.choose("#to", "decap");
        assertThat(page.copyWith("#copy")).isEqualTo(page.result());

        browser.command("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        page.click("#download");
        Path file = folder.resolve("config.yml");
        browser.waitUntil("the file is there", () -> file.toFile().length() > 0);
        assertThat(Files.readString(file)).isEqualTo(page.result());
    }

    @Test
    void aSplitResultIsShownFileByFileAndDownloadedAsAnArchive(@TempDir Path folder) throws IOException {
        page.choose("#to", "java");
        page.click("#toggle-options");
        page.click("#option-split");
        page.choose("#result-file", "types/Passenger.java");
        assertThat(page.result()).contains("public record Passenger(").doesNotContain("record Booking");

        browser.command("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        page.click("#download");
        Path file = folder.resolve("types.zip");
        browser.waitUntil("the file is there", () -> file.toFile().length() > 0);
        try (ZipFile archive = new ZipFile(file.toFile())) {
            assertThat(archive.size())
                    .isEqualTo(browser.findAll("#result-file option").size());
            assertThat(archive.getInputStream(archive.getEntry("types/Passenger.java")))
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo(page.result());
        }
    }

    @Test
    void theCurlCommandPrintsTheSameResultWhateverTheSourceHolds() throws IOException {
        page.paste("\"\"\"\nIt's $(echo run) `echo run` \\n\nEOF\n\"\"\"\ntype Buoy { colour: String }\n");
        page.click("#toggle-options");
        browser.find("#option-rename").sendKeys("Buoy=Float'er");
        page.settle();

        Process shell = new ProcessBuilder("sh", "-c", page.copyWith("#copy-curl")).start();

        assertThat(shell.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains("$(echo run)")
                .isEqualTo(page.result());
    }

    @Test
    void markupInTheSourceStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        page.paste("{ \"type\": \"object\", \"properties\": { \"%s\": { \"type\": \"string\", \"minLength\": 2 } } }"
                .formatted(markup));

        assertThat(page.result()).contains(markup);
        assertThat(page.text("#diagnostics")).contains(markup);
        assertThat(browser.findAll("main img")).isEmpty();
    }

    @Test
    void theKeyboardReachesEveryPartAndIsNeverTrapped() {
        List<String> reached = new ArrayList<>();
        for (int stop = 0; stop < 16; stop++) {
            page.press(Keys.TAB);
            reached.add(page.focused().getAccessibleName());
        }

        assertThat(reached)
                .containsSubsequence(
                        "Options", "Load an example", "Open", "Source", "Copy", "Download", "Copy as curl", "Result");
        assertThat(reached).anyMatch(name -> name.contains("cannot enforce"));
    }

    @Test
    void aNarrowScreenStacksThePanesWithoutScrollingSideways() {
        page = new PlaygroundPage(browser, 340);
        page.click("#toggle-options");

        Rectangle source = browser.find("#source").getRect();
        assertThat(browser.find("#result").getRect().getY()).isGreaterThan(source.getY() + source.getHeight());
        assertThat(Integer.parseInt(browser.run("return document.documentElement.scrollWidth")))
                .isLessThanOrEqualTo(340);
    }

    @Test
    void theChosenThemeOutlastsAReload() {
        String before = browser.find("body").getCssValue("background-color");
        page.click("#theme");

        browser.driver().navigate().refresh();
        page.settle();

        assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(before);
    }
}
