package dev.flowcast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Naming both programs keeps Selenium from downloading or reporting anything. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final ChromeDriver driver;

    private Browser(File chromium, File chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--window-size=1280,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(PATIENCE);
    }

    /** Skips the test where there is no browser, except in CI, where that is a failure. */
    public static Browser open() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(
                (chromium.isPresent() && chromedriver.isPresent()) || "true".equals(System.getenv("CI")),
                "No browser is installed");
        return new Browser(
                chromium.orElseThrow(() -> new AssertionError("chromium is not on the PATH")),
                chromedriver.orElseThrow(() -> new AssertionError("chromedriver is not on the PATH")));
    }

    public void visit(URI address) {
        driver.get(address.toString());
    }

    public WebElement await(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Without waiting. */
    public long count(String selector) {
        return (Long) driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
    }

    /** What the script returns, as text. */
    String script(String code) {
        return String.valueOf(driver.executeScript(code));
    }

    /** Presses Tab until the element has the focus, and then types. */
    public void tabToAndType(String selector, CharSequence... keys) {
        WebElement wanted = await(selector);
        for (int presses = 0; !driver.switchTo().activeElement().equals(wanted); presses++) {
            assertThat(presses).as("Tab presses to reach " + selector).isLessThan(100);
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Also that it made no element, and that the console has been quiet. An alert would fail any command. */
    public void assertShowsAsText(String markup) {
        assertThat(await("main").getText()).contains(markup);
        assertThat(count("main script, main img[src=x]")).isZero();
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                        .map(LogEntry::getMessage))
                .isEmpty();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
