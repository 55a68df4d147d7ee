package dev.typeferry.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The playground as a user works it. Each action returns once the page has converted. */
final class PlaygroundPage {
    private static final String EDITOR = "document.querySelector(arguments[0] + ' .CodeMirror').CodeMirror";

    private final Browser browser;

    PlaygroundPage(Browser browser, int width) {
        this.browser = browser;
        browser.open(Service.shared().url(), width);
        settle();
    }

    void settle() {
        browser.find("#report[aria-busy=false]");
    }

    /** Selects the whole source and pastes over it. */
    void paste(String text) {
        browser.find("#source .CodeMirror").click();
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .perform();
        browser.command("Input.insertText", Map.of("text", text));
        browser.waitUntil("the text is in the editor", () -> source().equals(text));
        settle();
    }

    void press(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
        settle();
    }

    void choose(String picker, String value) {
        new Select(browser.find(picker)).selectByValue(value);
        settle();
    }

    String chosen(String picker) {
        return new Select(browser.find(picker)).getFirstSelectedOption().getText();
    }

    void click(String selector) {
        browser.find(selector).click();
        settle();
    }

    void clickInResult(String token) {
        browser.find("#result")
                .findElement(By.xpath(".//span[text()='" + token + "']"))
                .click();
    }

    String source() {
        return browser.run("return " + EDITOR + ".getValue()", "#source");
    }

    String result() {
        return browser.run("return " + EDITOR + ".getValue()", "#result");
    }

    String selectedSource() {
        return browser.run("return " + EDITOR + ".getSelection()", "#source");
    }

    /** The text of all elements that match, which for a mark in an editor are its tokens. */
    String text(String selector) {
        return browser.findAll(selector).stream()
                .map(part -> part.getDomProperty("textContent"))
                .collect(Collectors.joining());
    }

    /** Clicks a button that copies, and reads the clipboard. */
    String copyWith(String button) {
        browser.command(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        browser.find(button).click();
        browser.waitUntil("the page confirms", () -> text("#toast").startsWith("Copied"));
        return browser.run("return navigator.clipboard.readText()");
    }

    /** Drags files from the disk onto the source. */
    void drop(Path... files) {
        Map<String, Object> data = Map.of(
                "items",
                List.of(),
                "files",
                Stream.of(files).map(Path::toString).toList(),
                "dragOperationsMask",
                1);
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            browser.command("Input.dispatchDragEvent", Map.of("type", step, "x", 200, "y", 200, "data", data));
        }
        browser.find("#files:not([hidden])");
        settle();
    }

    WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }
}
