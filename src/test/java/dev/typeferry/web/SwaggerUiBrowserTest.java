package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

@Tag("e2e")
class SwaggerUiBrowserTest {
    @Test
    void tryingOutEachRouteWithItsFirstExampleSucceeds() {
        try (Browser browser = new Browser()) {
            new PlaygroundPage(browser);
            browser.find("a[href='swagger-ui.html']").click();

            assertThat(execute(browser, "/convert")).contains("export interface User");
            assertThat(execute(browser, "/locate")).contains("\"found\": true");
            assertThat(execute(browser, "/validate")).contains("\"errors\"");
            assertThat(executeInYaml(browser, "/diff")).contains("breaking: true");
            assertThat(browser.consoleErrors()).noneMatch(message -> message.contains("Content Security Policy"));
        }
    }

    @Test
    void thePlainTextExamplesSucceedWithTheParameterThatTheyAskFor() {
        try (Browser browser = new Browser()) {
            browser.open(Service.shared().url() + "/swagger-ui.html", 1400);

            String convert = openAsText(browser, "/convert");
            new Select(browser.find(convert + "[data-param-name=to] select")).selectByVisibleText("zod");
            assertThat(submit(browser, convert, "export interface User")).contains("UserSchema");

            String validate = openAsText(browser, "/validate");
            new Select(browser.find(validate + "[data-param-name=from] select")).selectByVisibleText("oapi");
            assertThat(submit(browser, validate, "openapi: 3.0.3")).contains("\"errors\"");

            String locate = openAsText(browser, "/locate");
            browser.find(locate + "[data-param-name=pointer] .json-schema-form-item-add")
                    .click();
            browser.find(locate + "[data-param-name=pointer] input")
                    .sendKeys(Keys.chord(Keys.CONTROL, "a"), "/pets/0/name", Keys.TAB);
            assertThat(submit(browser, locate, "- name: Rex")).contains("\"pointer\": \"/pets/0/name\"");
        }
    }

    private static String openAsText(Browser browser, String path) {
        String operation = open(browser, path);
        browser.find(operation + ".body-param-content-type option[value='text/plain']")
                .click();
        return operation;
    }

    /** Opens an operation, presses Execute, and gives the body of the reply, which must be a 200. */
    private static String execute(Browser browser, String path) {
        return submit(browser, open(browser, path), "data");
    }

    private static String executeInYaml(Browser browser, String path) {
        String operation = open(browser, path);
        for (String menu : List.of(".body-param-content-type", ".response-control-media-type")) {
            browser.find(operation + menu + " option[value='application/yaml']").click();
        }
        return submit(browser, operation, "data: |");
    }

    private static String open(Browser browser, String path) {
        String operation = ".opblock:has([data-path='" + path + "']) ";
        browser.find(operation + ".opblock-summary-control").click();
        return operation;
    }

    private static String submit(Browser browser, String operation, String inExample) {
        browser.waitUntil(
                "the example is filled in",
                () -> browser.find(operation + ".body-param__text")
                        .getDomProperty("value")
                        .contains(inExample));
        browser.find(operation + ".execute").click();
        String reply = operation + ".live-responses-table .response ";
        assertThat(browser.find(reply + ".response-col_status").getText()).isEqualTo("200");
        return browser.find(reply + "pre").getDomProperty("textContent");
    }
}
