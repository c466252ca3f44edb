package org.longwatch.io.export.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumDriverCommandExecutor;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.os.ExecutableFinder;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium, by the chromedriver on the PATH. Selenium Manager, which downloads browsers, is left out. */
final class Browser implements AutoCloseable {

    private final AddHasCdp devTools = new AddHasCdp();
    private final RemoteWebDriver driver;

    /** Without chromedriver the test is skipped, except in CI, where it fails. */
    Browser(Path profile) {
        String program = new ExecutableFinder().find("chromedriver");
        assumeTrue(program != null || System.getenv("CI") != null, "chromedriver is not on the PATH");
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Objects.requireNonNull(program, "chromedriver is not on the PATH")))
                .build();
        driver = new RemoteWebDriver(
                new ChromiumDriverCommandExecutor(service, devTools.getAdditionalCommands()), options(profile));
    }

    void open(Path page) {
        driver.get(page.toUri().toString());
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** A JavaScript expression of {@code e}, for each element that matches a selector. */
    List<String> each(String selector, String expression) {
        List<?> values =
                (List<?>) evaluate("[...document.querySelectorAll(`" + selector + "`)].map(e => " + expression + ")");
        return values.stream().map(String::valueOf).toList();
    }

    String text(String selector) {
        return each(selector, "e.textContent").get(0);
    }

    void click(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    void type(String selector, CharSequence keys) {
        driver.findElement(By.cssSelector(selector)).sendKeys(keys);
    }

    /** Script errors, and whatever the page tried to load or run against its policy, since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Through DevTools, because WebDriver's own command gives up after ten seconds on a busy machine. */
    byte[] pdf() {
        Map<String, Object> printed = devTools.getImplementation(
                        driver.getCapabilities(), new RemoteExecuteMethod(driver))
                .executeCdpCommand("Page.printToPDF", Map.of());
        return Base64.getDecoder().decode((String) printed.get("data"));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static ChromeOptions options(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--window-size=1200,1000",
                        "--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of("browser", "ALL"));
        return options;
    }
}
