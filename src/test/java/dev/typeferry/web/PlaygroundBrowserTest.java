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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Alert;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;

class PlaygroundBrowserTest extends PlaygroundTestBase {
    private static final String PIER = """
            { "title": "Pier", "type": "object",
              "properties": { "depth": { "type": "number", "minimum": 3 } } }
            """;

    @Test
    void convertsAsOneTypesAndDetectsTheFormat() {
        assertThat(page.result()).contains("export interface Booking");

        source.paste("type Buoy { colour: String! ");
        assertThat(page.verdict()).isEqualTo("Not converted");
        assertThat(browser.findAll("#source .mark-error")).isNotEmpty();
        assertThat(browser.find("#copy").isEnabled()).isFalse();

        page.press("}");
        assertThat(page.result()).contains("export interface Buoy", "colour: string");
        assertThat(page.chosen("#source-from")).isEqualTo("GraphQL (detected)");
        assertThat(page.text("#source .cm-keyword")).isEqualTo("type");
        assertThat(browser.findAll("#source .mark-error")).isEmpty();
    }

    @Test
    void everyReadableFormatHasAnExampleThatIsDetectedAsItself() {
        for (Format format :
                Formats.ALL.stream().filter(format -> format.reader() != null).toList()) {
            page.pick("#source-examples", format.title());

            assertThat(page.chosen("#source-from")).isEqualTo(format.title() + " (detected)");
            assertThat(page.chosen("#to")).isNotEqualTo(format.title());
            assertThat(page.result()).isNotBlank();
        }
    }

    @Test
    void theExampleOfAQueryComesWithASchemaThatCanBeReplaced() {
        page.pick("#source-examples", "GraphQL query");
        assertThat(page.result()).contains("export interface TimetableQuery");

        source.show("schema.graphql");
        source.paste("type Query { tide: Float! }");
        source.show("query.graphql");
        source.paste("query Tide { height: tide }");
        assertThat(page.result()).contains("export interface TideQuery", "height: number");

        page.pickAndAnswer("#source-examples", "JSON Schema", Alert::accept);
        assertThat(page.result()).contains("export interface Booking");
    }

    @Test
    void theTemplatesOfADroppedScriptAreReadOnceTheSchemaIsNamed(@TempDir Path folder) throws IOException {
        source.drop(
                Files.writeString(folder.resolve("tide.ts"), "export const TIDE = gql`query Tide { tide }`;"),
                Files.writeString(folder.resolve("sea.graphql"), "type Query { tide: Float! }"));
        page.choose("#source-from", "gql");
        page.click("#toggle-options");
        page.click("#option-gqlSchema");
        browser.command("Input.insertText", Map.of("text", "sea.graphql"));

        browser.waitUntil("the query is converted", () -> page.result().contains("export interface TideQuery"));
    }

    @Test
    void swappingMakesTheResultTheSource() {
        String typeScript = page.result();

        page.click("#swap");

        assertThat(source.text()).isEqualTo(typeScript);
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
        assertThat(browser.findAll(".option"))
                .hasSize(Formats.OPTIONS.size()
                        - List.of("sourceMap", "diffRole", "diffAccepted").size());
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
        source.paste(PIER);
        assertThat(page.text("#source .mark-info")).isEqualTo("\"minimum\": 3");

        page.click(".diagnostic");

        assertThat(source.selection()).isEqualTo("\"minimum\": 3");
        assertThat(page.focused().getAccessibleName()).isEqualTo("Source");
    }

    @Test
    void aClickInTheResultShowsItsOrigin() {
        source.paste(PIER);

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
            source.drop(Files.writeString(folder.resolve("quay.yaml"), quay, Charset.forName(encoding)), pier);
            results.add(page.result());
            page.pick("#source-more", "Close all files");
        }

        assertThat(results).singleElement().asString().contains("Kaj på ön", "pier?: Pier", "depth?: number");
    }

    @Test
    void theResultCanBeCopiedAndDownloaded(@TempDir Path folder) throws IOException {
        page.choose("#to", "decap");
        assertThat(page.copyWith("#copy")).isEqualTo(page.result());

        Path file = page.download(folder.resolve("config.yml"));
        assertThat(Files.readString(file)).isEqualTo(page.result());
    }

    @Test
    void aSplitResultIsShownFileByFileAndDownloadedAsAnArchive(@TempDir Path folder) throws IOException {
        page.choose("#to", "java");
        page.click("#toggle-options");
        page.click("#option-split");
        page.choose("#result-file", "types/Passenger.java");
        assertThat(page.result()).contains("public record Passenger(").doesNotContain("record Booking");

        Path file = page.download(folder.resolve("types.zip"));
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
        source.paste("\"\"\"\nIt's $(echo run) `echo run` \\n\nEOF\n\"\"\"\ntype Buoy { colour: String }\n");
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
        source.paste("{ \"type\": \"object\", \"properties\": { \"%s\": { \"type\": \"string\", \"minLength\": 2 } } }"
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
                        "Options", "Examples", "Open", "Source", "Copy", "Download", "Copy as curl", "Result");
        assertThat(reached).anyMatch(name -> name.contains("cannot enforce"));
    }

    @Test
    void aNarrowScreenStacksThePanesWithoutScrollingSideways() {
        browser.resize(340, 900);
        page.click("#toggle-options");

        Rectangle above = browser.find("#source").getRect();
        assertThat(browser.find("#result").getRect().getY()).isGreaterThan(above.getY() + above.getHeight());
        assertThat(Integer.parseInt(browser.run("return document.documentElement.scrollWidth")))
                .isLessThanOrEqualTo(340);
    }

    @Test
    void aPhoneShowsTheErrorWithoutScrolling() {
        browser.resize(375, 667);

        source.paste("type Buoy { colour: ");

        assertThat(page.verdict()).isEqualTo("Not converted");
        assertThat(page.isInSight("#verdict")).isTrue();
        assertThat(page.isInSight(".diagnostic .message")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {375, 880, 1100})
    void theNameOfTheFormatIsNeverCut(int width) {
        page.pick("#source-examples", "Kubernetes CRD");
        page.click("#toggle-options");

        browser.resize(width, 900);

        String room = """
                const picker = document.querySelector('#source-from');
                const given = picker.offsetWidth;
                Object.assign(picker.style, { position: 'fixed', width: 'auto' });
                return given - picker.offsetWidth;""";
        assertThat(Integer.parseInt(browser.run(room))).isNotNegative();
    }

    @Test
    void theGravestDiagnosticsComeFirstAndAreCounted() {
        source.paste("""
                { "title": "Pier", "type": "object", "properties": {
                  "a": { "type": "number", "minimum": 1 }, "b": { "type": "number", "minimum": 2 },
                  "c": { "type": "number", "minimum": 3 }, "d": { "type": "number", "minimum": 4 },
                  "e": { "type": ["string", "number"] } } }
                """);
        page.choose("#to", "gql");

        assertThat(page.texts(".severity")).startsWith("warning", "info", "info", "info", "info");
        assertThat(page.text("#summary")).contains("1 warning, ");
    }

    @Test
    void aSourceWithoutTypesIsNoSuccess() {
        source.paste("export const depth = 3;");

        assertThat(page.verdict()).isEqualTo("No types");
        assertThat(page.tone()).isEqualTo("warning");
    }

    @Test
    void theOptionsFollowTheTargetWhileTheSourceIsRefused() {
        page.click("#toggle-options");
        source.paste("{ \"type\": ");

        page.choose("#to", "java");

        assertThat(page.verdict()).isEqualTo("Not converted");
        assertThat(page.shownOptions()).contains("javaPackage", "jscDraft").doesNotContain("tsEnums");
        assertThat(page.result()).isEmpty();
    }

    @Test
    void arrowKeysLoadNoExampleUntilOneIsPressed() {
        source.paste(PIER);

        browser.find("#source-examples").sendKeys(Keys.ARROW_DOWN);
        page.press(Keys.ENTER, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_UP);
        assertThat(source.text()).isEqualTo(PIER);

        page.press(Keys.ENTER);
        assertThat(page.chosen("#source-from")).isEqualTo("OpenAPI (detected)");
        source.undo();
        assertThat(source.text()).isEqualTo(PIER);
    }

    @Test
    void pastedJsonGivesTypesAndSoDoesItsCurlCommand() throws IOException {
        source.paste("{\"userId\": 1, \"title\": \"x\"}");

        assertThat(page.result()).contains("userId: number", "title: string");
        assertThat(page.chosen("#source-from")).isEqualTo("Example values (detected)");
        assertThat(new ProcessBuilder("sh", "-c", page.copyWith("#copy-curl"))
                        .start()
                        .getInputStream())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(page.result());
    }

    @Test
    void theExampleOfValuesLeavesTheNextPasteToBeDetected() {
        page.pick("#source-examples", "Example values");

        source.paste(PIER);

        assertThat(page.chosen("#source-from")).isEqualTo("JSON Schema (detected)");
    }

    @Test
    void valuesInYamlTakeOneClickWhichOutlastsOpeningAFile(@TempDir Path folder) throws IOException {
        source.paste("userId: 1");
        assertThat(page.verdict()).isEqualTo("Not converted");
        assertThat(page.text("#diagnostics")).doesNotContain("'json'");

        page.click(".remedy");
        assertThat(page.result()).contains("userId: number");

        source.openFiles(Files.writeString(folder.resolve("tide.yaml"), "height: 2.5"));
        assertThat(page.chosen("#source-from")).isEqualTo("Example values");
        assertThat(page.result()).contains("height: number");
    }

    @Test
    void theChosenThemeOutlastsAReload() {
        String before = browser.find("body").getCssValue("background-color");
        page.click("#theme");

        page.reload();

        assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(before);
    }
}
