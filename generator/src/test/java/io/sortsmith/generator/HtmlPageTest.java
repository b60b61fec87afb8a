package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Needs chromium and chromedriver on the PATH, and is skipped without them unless REQUIRE_BROWSER is set. */
@Execution(ExecutionMode.SAME_THREAD)
class HtmlPageTest {
    private static ChromeDriver browser;

    @BeforeAll
    static void start(@TempDir Path profile) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(
                System.getenv("REQUIRE_BROWSER") != null || (chromium.isPresent() && driver.isPresent()),
                "no Chromium");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,860",
                        "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void stepsThroughATypedInputByKeyboard() throws IOException {
        open("IntBitonic1v", "--bits=256", "--layout=paper");
        type("8 7 six");
        assertThat(text("problem")).contains("\"six\" is not a number");
        type("8, 7");
        assertThat(text("problem")).contains("Expected 8 numbers");
        type("8 7 6 5 4 3 2 -1.5");
        press(Keys.ARROW_RIGHT);
        assertThat(values()).containsExactly(7.0, 8.0, 5.0, 6.0, 3.0, 4.0, -1.5, 2.0);
        assertThat(text("description")).contains("1 0 3 2 5 4 7 6", "0xAA");
        assertThat(text("java")).contains("v0.rearrange(SWAP_PAIRS)");
        press(Keys.END);
        assertThat(values()).isSorted();
        press(Keys.ARROW_LEFT);
        assertThat(text("position")).startsWith("Step 5 of 6");
        WebElement diagram = browser.findElement(By.tagName("svg"));
        int width = diagram.getSize().getWidth();
        press("+");
        assertThat(diagram.getSize().getWidth()).isGreaterThan(width);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IntBitonic16v", "LongBitonic4v", "DoubleLongBitonic3v", "odd-even:24"})
    void endsSortedFromAShuffle(String network) throws IOException {
        open(network, "--bits=512", "--layout=columns");
        press("sllllllll");
        assertThat(text("position")).contains("layer 8");
        Files.write(Path.of("target", network.replace(':', '-') + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        press(Keys.END);
        assertThat(values()).isSorted().doesNotHaveDuplicates().hasSizeGreaterThan(20);
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    private static void open(String network, String bits, String layout) {
        Path page = Path.of("target", network.replace(':', '-') + ".html").toAbsolutePath();
        Run.of("show", network, bits, layout, "--format=html", "--output", page).ok();
        browser.get(page.toUri().toString());
    }

    private static void type(String input) {
        WebElement field = browser.findElement(By.id("input"));
        field.clear();
        field.sendKeys(input, Keys.ENTER);
    }

    private static void press(CharSequence keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    private static List<Double> values() {
        Object cells = browser.executeScript(
                "return [...document.querySelectorAll('td')].map(td => td.textContent).join(' ')");
        return Pattern.compile(" ")
                .splitAsStream(String.valueOf(cells))
                .map(Double::valueOf)
                .toList();
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
