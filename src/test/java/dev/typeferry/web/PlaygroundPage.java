package dev.typeferry.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** Either page of the playground as a user works it. Each action returns once the page shows its outcome. */
final class PlaygroundPage {
    private final Browser browser;

    PlaygroundPage(Browser browser) {
        this.browser = browser;
        browser.open(Service.shared().url(), 1400);
        settle();
    }

    PlaygroundPane pane(String id) {
        return new PlaygroundPane(browser, this, "#" + id);
    }

    void settle() {
        browser.find("body:not(:has([aria-busy=true])) #report");
    }

    void reload() {
        browser.driver().navigate().refresh();
        settle();
    }

    void goToCompare() {
        browser.find("#to-compare").click();
        browser.find("#old");
        settle();
    }

    void goToConvert() {
        browser.find("#to-convert").click();
        browser.find("#source");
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

    /** The values that a picker offers. */
    List<String> choices(String picker) {
        return browser.findAll(picker + " option").stream()
                .map(choice -> choice.getDomProperty("value"))
                .toList();
    }

    void click(String selector) {
        browser.find(selector).click();
        settle();
    }

    void pick(String menu, String label) {
        openItem(menu, label).click();
        settle();
    }

    /** Picks an action of a menu that asks something first. */
    void pickAndAnswer(String menu, String label, Consumer<Alert> answer) {
        openItem(menu, label).click();
        answer.accept(browser.dialog());
        settle();
    }

    private WebElement openItem(String menu, String label) {
        browser.find(menu).click();
        return browser.find(menu + "-menu").findElement(By.xpath("button[text()='" + label + "']"));
    }

    void clickInResult(String token) {
        browser.find("#result")
                .findElement(By.xpath(".//span[text()='" + token + "']"))
                .click();
    }

    String result() {
        return pane("result").text();
    }

    String verdict() {
        return text("#verdict");
    }

    String tone() {
        return browser.find("#verdict").getDomAttribute("data-tone");
    }

    List<String> shownOptions() {
        return texts("fieldset:not([hidden]) .option label");
    }

    /** The text of all elements that match, which for a mark in an editor are its tokens. */
    String text(String selector) {
        return String.join("", texts(selector));
    }

    List<String> texts(String selector) {
        return browser.findAll(selector).stream()
                .map(part -> part.getDomProperty("textContent"))
                .toList();
    }

    /** Whether the middle of an element is in the window, and under no other. */
    boolean isInSight(String selector) {
        return Boolean.parseBoolean(browser.run("""
                const { x, y, width, height } = arguments[0].getBoundingClientRect();
                return arguments[0].contains(document.elementFromPoint(x + width / 2, y + height / 2));
                """, browser.find(selector)));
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

    /** Downloads the result into the folder of a file, and waits for that file. */
    Path download(Path file) {
        browser.command(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
        click("#download");
        browser.waitUntil("the file is there", () -> file.toFile().length() > 0);
        return file;
    }

    WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }
}
