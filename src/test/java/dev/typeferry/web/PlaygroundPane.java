package dev.typeferry.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** A pane of the playground, with its editor and its files. */
record PlaygroundPane(Browser browser, PlaygroundPage page, String selector) {
    String text() {
        return askEditor("getValue()");
    }

    String selection() {
        return askEditor("getSelection()");
    }

    private String askEditor(String call) {
        return browser.run("return arguments[0].CodeMirror." + call, browser.find(selector + " .CodeMirror"));
    }

    /** Selects the whole text and pastes over it. */
    void paste(String text) {
        pasteWithoutWaiting(text);
        page.settle();
    }

    void pasteWithoutWaiting(String text) {
        pressWithControl("a");
        browser.command("Input.insertText", Map.of("text", text));
        browser.waitUntil("the text is in the editor", () -> text().equals(text));
    }

    void undo() {
        pressWithControl("z");
        page.settle();
    }

    private void pressWithControl(String key) {
        browser.find(selector + " .CodeMirror").click();
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    List<String> files() {
        return page.choices(selector + "-file");
    }

    String shownFile() {
        return browser.find(selector + "-file").getDomProperty("value");
    }

    void show(String file) {
        page.choose(selector + "-file", file);
    }

    void openFiles(Path... files) {
        choose("-open-files", files);
    }

    void openFolder(Path folder) {
        choose("-open-folder", folder);
    }

    void addFiles(Path... files) {
        choose("-add-files", files);
    }

    private void choose(String input, Path... paths) {
        awaiting("change", () -> browser.find(selector + input).sendKeys(String.join("\n", namesOf(paths))));
    }

    /** Drags files or folders from the disk onto the pane. */
    void drop(Path... paths) {
        Rectangle pane = browser.find(selector).getRect();
        Map<String, Object> data = Map.of("items", List.of(), "files", namesOf(paths), "dragOperationsMask", 1);
        awaiting("drop", () -> {
            for (String step : List.of("dragEnter", "dragOver", "drop")) {
                browser.command(
                        "Input.dispatchDragEvent",
                        Map.of("type", step, "x", pane.getX() + 100, "y", pane.getY() + 150, "data", data));
            }
        });
    }

    /** The browser hands files to the page in its own time, and only from then on is the page busy. */
    private void awaiting(String event, Runnable action) {
        browser.run(
                "window.handedOver = new Promise(done => addEventListener(arguments[0], () => done(), { once: true }))",
                event);
        action.run();
        browser.run("return window.handedOver");
        page.settle();
    }

    private static List<String> namesOf(Path... paths) {
        return Stream.of(paths).map(Path::toString).toList();
    }
}
