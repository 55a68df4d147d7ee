package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What the page shows and offers while a request is under way, and when it gets no reply. */
class PlaygroundRequestsBrowserTest extends PlaygroundTestBase {
    private static final List<String> USES_OF_THE_RESULT = List.of("#copy", "#download", "#copy-curl", "#swap");

    @Test
    void theLastResultCannotBeTakenWhileTheNextIsPending() {
        HeldReplies replies = new HeldReplies(browser);

        source.pasteWithoutWaiting("type Buoy { colour: String! }");
        replies.await(0);

        assertThat(page.verdict()).isEqualTo("Converting…");
        assertThat(page.tone()).isEqualTo("neutral");
        assertThat(USES_OF_THE_RESULT).noneMatch(button -> browser.find(button).isEnabled());
        assertThat(browser.find("#diagnostics").getDomProperty("inert")).isEqualTo("true");

        replies.release(0);
        assertThat(USES_OF_THE_RESULT).allMatch(button -> browser.find(button).isEnabled());
        assertThat(page.copyWith("#copy")).contains("interface Buoy");
    }

    @Test
    void aLateReplyDoesNotReplaceANewerOne() {
        HeldReplies replies = new HeldReplies(browser);
        source.pasteWithoutWaiting("type Buoy { colour: String! }");
        replies.await(0);
        source.pasteWithoutWaiting("type Pier { depth: Float! }");

        replies.release(1);
        replies.release(0);

        assertThat(page.result()).contains("interface Pier");
    }

    @Test
    void aRequestWithoutAReplyCanBeTriedAgain() {
        HeldReplies replies = new HeldReplies(browser);
        source.pasteWithoutWaiting("type Buoy { colour: String! }");
        replies.fail(0);
        assertThat(page.text("#diagnostics")).contains("The service did not answer.");
        assertThat(USES_OF_THE_RESULT).noneMatch(button -> browser.find(button).isEnabled());

        browser.find(".remedy").click();
        replies.release(1);

        assertThat(page.result()).contains("interface Buoy");
    }
}
