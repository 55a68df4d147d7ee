package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;

/** Gives a class of tests a browser, and each test the playground in a new tab. */
@Tag("e2e")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PlaygroundTestBase {
    Browser browser;
    PlaygroundPage page;
    PlaygroundPane source;

    @BeforeAll
    void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    void stopBrowser() {
        browser.close();
    }

    @BeforeEach
    void openPage() {
        page = new PlaygroundPage(browser);
        source = page.pane("source");
    }

    @AfterEach
    void nothingThrewOrBrokeThePolicy() {
        assertThat(browser.consoleErrors()).allMatch(message -> message.contains("status of 422"));
    }
}
