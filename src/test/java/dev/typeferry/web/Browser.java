package dev.typeferry.web;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium from the PATH, so that Selenium downloads nothing. It can reach no host but this one. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--disable-sync",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .build();
        driver = new ChromeDriver(service, options);
    }

    private static File onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError("The browser tests need " + names[0] + " on the PATH"));
    }

    ChromeDriver driver() {
        return driver;
    }

    /** Opens a page in a new tab of this width, with the console and the page's storage empty. */
    void open(String url, int width) {
        String last = driver.getWindowHandle();
        String next = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        driver.switchTo().window(last).close();
        driver.switchTo().window(next);
        resize(width, 900);
        command("Storage.clearDataForOrigin", Map.of("origin", url, "storageTypes", "local_storage"));
        consoleErrors();
        driver.get(url);
    }

    void resize(int width, int height) {
        command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        waitUntil(
                "the window has that size",
                () -> run("return innerWidth + 'x' + innerHeight").equals(width + "x" + height));
    }

    void command(String devToolsMethod, Map<String, Object> parameters) {
        driver.executeCdpCommand(devToolsMethod, parameters);
    }

    /** The first element that matches, once there is one. */
    WebElement find(String selector) {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .until(page -> page.findElement(By.cssSelector(selector)));
    }

    /** The page's question to the user, once it is asked. */
    Alert dialog() {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50)).until(ExpectedConditions.alertIsPresent());
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Runs a script in the page and gives its result, awaited if it is a promise, as text. */
    String run(String script, Object... arguments) {
        return String.valueOf(driver.executeScript(script, arguments));
    }

    /** A condition may look at a page that is being replaced, so its failures only count once the time is up. */
    void waitUntil(String what, Supplier<Boolean> condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .withMessage(what)
                .ignoring(WebDriverException.class)
                .until(page -> condition.get());
    }

    /** What went wrong since the last call, such as exceptions, missing files and breaches of the page's policy. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
