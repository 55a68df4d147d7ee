package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

@Tag("e2e")
class CompareBrowserTest {
    @Test
    void comparesAsOneTypesAndShowsUsersTextAsText() {
        try (Browser browser = new Browser()) {
            browser.open(Service.shared().url(), 1400);
            browser.find("#to-compare").click();
            browser.find("#old .CodeMirror");
            awaitVerdict(browser, "Breaking");
            assertThat(browser.findAll("#new .mark-error")).isNotEmpty();

            paste(browser, "#old", "export type Deck = 'upper' | '<img src=x>';");
            paste(browser, "#new", "export type Deck = 'upper';");
            browser.waitUntil(
                    "the change is listed",
                    () -> browser.run("return document.querySelector('#diagnostics').textContent")
                            .contains("Only old accepts \"<img src=x>\""));
            assertThat(browser.findAll("#diagnostics img")).isEmpty();
            browser.find("#diagnostics button").click();
            assertThat(browser.run("return document.querySelector('#old .CodeMirror').CodeMirror.getSelection()"))
                    .contains("'<img src=x>'");

            new Select(browser.find("#role")).selectByValue("output");
            awaitVerdict(browser, "Not breaking");

            paste(browser, "#new", "export type Deck = ;");
            awaitVerdict(browser, "Not compared");
            assertThat(browser.findAll("#new .mark-error")).isNotEmpty();
            assertThat(browser.consoleErrors()).allMatch(message -> message.contains("status of 422"));
        }
    }

    private static void paste(Browser browser, String editor, String text) {
        browser.find(editor + " .CodeMirror").click();
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .perform();
        browser.command("Input.insertText", Map.of("text", text));
    }

    private static void awaitVerdict(Browser browser, String verdict) {
        browser.waitUntil(
                "the verdict is " + verdict,
                () -> browser.find("#verdict").getText().equals(verdict));
    }
}
