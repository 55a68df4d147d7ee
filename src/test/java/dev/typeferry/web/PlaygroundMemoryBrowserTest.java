package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a tab keeps when its page is left. */
class PlaygroundMemoryBrowserTest extends PlaygroundTestBase {
    private static final String BUOY = "type Buoy { colour: String! }";
    private static final String PIER = "type Pier { depth: Float! }";

    @Test
    void bothPagesKeepTheirTextsAndSettings() {
        source.paste(BUOY);
        page.choose("#source-from", "gql");
        page.choose("#to", "zod");
        page.click("#toggle-options");
        page.click("#option-stripAnnotations");
        browser.find("#option-rename").sendKeys("Buoy=Marker");
        page.goToCompare();
        page.pane("new").paste(PIER);
        page.choose("#role", "output");

        page.goToConvert();
        page.reload();
        assertThat(source.text()).isEqualTo(BUOY);
        assertThat(page.chosen("#source-from")).isEqualTo("GraphQL");
        assertThat(page.text("#option-count")).isEqualTo("2");
        assertThat(page.result()).contains("MarkerSchema = z.");

        page.goToCompare();
        assertThat(page.pane("new").text()).isEqualTo(PIER);
        assertThat(page.chosen("#role")).isEqualTo("Clients get these");
    }

    @Test
    void aTextIsKeptEvenIfItsReplyNeverCame() {
        HeldReplies replies = new HeldReplies(browser);
        source.pasteWithoutWaiting(BUOY);
        replies.await(0);

        page.reload();

        assertThat(source.text()).isEqualTo(BUOY);
    }

    @Test
    void goingBackShowsTheNewestText() {
        source.paste(BUOY);
        page.goToCompare();
        page.goToConvert();
        source.paste(PIER);

        browser.driver().navigate().back();
        browser.driver().navigate().back();

        browser.waitUntil(
                "the newest text is shown",
                () -> page.text("#source .CodeMirror-line").equals(PIER));
        page.reload();
        assertThat(source.text()).isEqualTo(PIER);
    }

    @Test
    void aTextTooLargeToKeepIsConvertedAndNoOlderOneComesBack(@TempDir Path folder) throws IOException {
        source.paste(BUOY);
        page.choose("#to", "zod");
        String remarks = ("#" + " tide".repeat(200) + "\n").repeat(6000);

        source.openFiles(Files.writeString(folder.resolve("pier.graphql"), PIER + "\n" + remarks));
        assertThat(page.result()).contains("PierSchema");
        assertThat(page.text("#notice")).contains("more than the browser will keep");

        page.reload();
        assertThat(source.text()).isEmpty();
        assertThat(page.text("#notice")).startsWith("Your last text is gone");
        assertThat(page.chosen("#to")).isEqualTo("Zod");

        source.paste(BUOY);
        assertThat(page.text("#notice")).isEmpty();
    }
}
