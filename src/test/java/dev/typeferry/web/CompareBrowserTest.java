package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CompareBrowserTest extends PlaygroundTestBase {
    private static final String DECK = "export type Deck = 'upper';";

    private PlaygroundPane old;
    private PlaygroundPane next;

    @BeforeEach
    void goToCompare() {
        page.goToCompare();
        old = page.pane("old");
        next = page.pane("new");
    }

    @Test
    void comparesAsOneTypesAndShowsUsersTextAsText() {
        assertThat(page.verdict()).isEqualTo("Breaking");
        assertThat(browser.findAll("#new .mark-error")).isNotEmpty();

        old.paste("export type Deck = 'upper' | '<img src=x>';");
        next.paste(DECK);
        assertThat(page.text("#diagnostics")).contains("Only old accepts \"<img src=x>\"");
        assertThat(browser.findAll("#diagnostics img")).isEmpty();
        page.click(".diagnostic");
        assertThat(old.selection()).contains("'<img src=x>'");

        page.choose("#role", "output");
        assertThat(page.verdict()).isEqualTo("Not breaking");

        next.paste("export type Deck = ;");
        assertThat(page.verdict()).isEqualTo("Not compared");
        assertThat(page.text(".message")).containsOnlyOnce("In the new document");
        assertThat(browser.findAll("#new .mark-error")).isNotEmpty();
    }

    @Test
    void thereIsNoVerdictWhileARequestIsPending() {
        old.paste(DECK);
        next.paste(DECK);
        assertThat(page.tone()).isEqualTo("good");
        HeldReplies replies = new HeldReplies(browser);

        next.pasteWithoutWaiting("export type Deck = 'lower';");
        replies.await(0);

        assertThat(page.verdict()).isEqualTo("Comparing…");
        assertThat(page.tone()).isEqualTo("neutral");
        replies.release(0);
        assertThat(page.verdict()).isEqualTo("Breaking");
    }

    @Test
    void aBlankSideGivesNoVerdict() {
        old.paste(DECK);
        next.paste(DECK);

        next.paste(" ");

        assertThat(page.verdict()).isEqualTo("Ready");
        assertThat(page.tone()).isEqualTo("neutral");
    }

    @Test
    void documentsWithNoTypeInCommonAreInconclusiveUntilAnOptionPairsThem() {
        old.paste("export interface Pier { depth: number }");
        next.paste("type Quay { depth: Float! }");
        assertThat(page.verdict()).isEqualTo("Inconclusive");
        assertThat(page.tone()).isEqualTo("error");
        assertThat(page.text("#summary")).contains("0 types compared");

        page.click("#toggle-options");
        assertThat(page.shownOptions())
                .contains("tsSourceNumbers", "gqlIdType")
                .doesNotContain("tsEnums", "split", "zodSide");
        browser.find("#option-rename").sendKeys("Pier=Quay", Keys.TAB);
        page.settle();

        assertThat(page.verdict()).isEqualTo("Not breaking");
    }

    @Test
    void theDetectedFormatsAreShownAndSwapWithTheTexts() {
        assertThat(page.chosen("#old-from")).isEqualTo("TypeScript (detected)");
        assertThat(page.chosen("#new-from")).isEqualTo("OpenAPI (detected)");
        String typeScript = old.text();

        page.click("#swap");

        assertThat(next.text()).isEqualTo(typeScript);
        assertThat(page.chosen("#old-from")).isEqualTo("OpenAPI (detected)");
        assertThat(page.chosen("#new-from")).isEqualTo("TypeScript (detected)");
    }

    @Test
    void exampleValuesAreDetectedOnEachSide() {
        old.paste("{\"userId\": 1}");
        next.paste("{\"userId\": \"one\"}");

        assertThat(page.chosen("#old-from")).isEqualTo("Example values (detected)");
        assertThat(page.chosen("#new-from")).isEqualTo("Example values (detected)");
        assertThat(page.verdict()).isEqualTo("Breaking");
    }

    @Test
    void eachSideOpensAProjectAndAChangeLeadsToItsFiles(@TempDir Path folder) throws IOException {
        old.openFolder(project(folder.resolve("v1"), "'upper' | 'lower'"));
        next.drop(project(folder.resolve("v2"), "'upper'"));
        assertThat(page.verdict()).isEqualTo("Breaking");

        page.click(".diagnostic");

        assertThat(old.shownFile()).isEqualTo("v1/deck.ts");
        assertThat(next.shownFile()).isEqualTo("v2/deck.ts");
        assertThat(old.selection()).contains("'lower'");
    }

    private static Path project(Path folder, String decks) throws IOException {
        Files.createDirectory(folder);
        Files.writeString(folder.resolve("berth.ts"), "export type Berth = number;");
        Files.writeString(folder.resolve("deck.ts"), "export type Deck = " + decks + ";");
        return folder;
    }
}
