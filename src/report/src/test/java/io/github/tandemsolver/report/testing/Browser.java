package io.github.tandemsolver.report.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, from the PATH or from TANDEM_CHROMIUM and TANDEM_CHROMEDRIVER. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 900;

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    private Browser(Path chromium, Path chromedriver, Path downloads) throws IOException {
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.toFile())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options(chromium, downloads), false);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
        resize(HEIGHT);
    }

    /** Skips the calling test if there is no Chromium, or fails it if CI is true. */
    public static Browser start() {
        return start(Path.of("target"));
    }

    /** Like {@link #start()}, with a folder for what is downloaded. */
    public static Browser start(Path downloads) {
        Optional<Path> chromium = find("TANDEM_CHROMIUM", "chromium");
        Optional<Path> chromedriver = find("TANDEM_CHROMEDRIVER", "chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String need = "This test needs chromium and chromedriver.";
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(found).as(need).isTrue();
        }
        assumeTrue(found, need);
        try {
            return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), downloads);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void open(Path page) {
        driver.get(page.toUri().toString());
        settle();
    }

    public RemoteWebDriver driver() {
        return driver;
    }

    /** Runs the body of a function in the page, and returns its result. */
    public Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    /** The visible text of the first match. */
    public String text(String selector) {
        return find(selector).getText();
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    public void click(String selector) {
        find(selector).click();
        settle();
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Replaces what a field holds. */
    public void type(String selector, String text) {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    /** Empty if nothing matches. It takes one call, because the page may reload between two. */
    public String textIfAny(String selector) {
        return (String) script("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    /** Opens a menu, and clicks the entry that has this text. */
    public void choose(String menuButton, String entry) {
        script("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", menuButton);
        click(menuButton);
        driver.findElement(By.xpath("//*[@role='menuitem'][contains(., '" + entry + "')]"))
                .click();
    }

    /** Moves the mouse to a point of the window. */
    public void hover(int x, int y) {
        new Actions(driver, Duration.ZERO).moveToLocation(x, y).perform();
        settle();
    }

    public void click(int x, int y) {
        new Actions(driver, Duration.ZERO).moveToLocation(x, y).click().perform();
        settle();
    }

    /** The console's errors and warnings since the last call, refused loads among them. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saves the whole page as target/screenshots/NAME.png. */
    public Path screenshot(String name) {
        Number hidden = (Number) script("return document.documentElement.scrollHeight - innerHeight");
        resize(HEIGHT + hidden.intValue());
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            return Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            resize(HEIGHT);
        }
    }

    /** Prints the page to target/screenshots/NAME.pdf, and returns the number of its pages. */
    public long print(String name) throws IOException {
        byte[] pdf = Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent());
        Files.write(Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".pdf"), pdf);
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }

    private void resize(int height) {
        Number frame = (Number) script("return outerHeight - innerHeight");
        driver.manage().window().setSize(new Dimension(WIDTH, height + frame.intValue()));
        settle();
    }

    /** Waits until what has changed is painted. */
    private void settle() {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    private static ChromeOptions options(Path chromium, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--hide-scrollbars",
                        "--window-size=" + WIDTH + "," + HEIGHT);
        // Chromium refuses to start as root with its sandbox.
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toAbsolutePath().toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        return options;
    }

    private static Optional<Path> find(String setting, String command) {
        String given = System.getenv(setting);
        Stream<Path> candidates = given != null
                ? Stream.of(Path.of(given))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, command));
        return candidates.filter(Files::isExecutable).findFirst();
    }
}
