package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium at laptop width, which can reach only this computer. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE = 1200;

    final ChromeDriver driver;

    /** Skips the test, and says so, where Chromium is missing; -DrequireBrowser makes that a failure. */
    Browser() {
        Optional<File> chromedriver = onPath("chromedriver");
        Optional<File> chromium =
                onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
        if (chromedriver.isEmpty() || chromium.isEmpty()) {
            assertThat(System.getProperty("requireBrowser"))
                    .as("chromium and chromedriver must be on the PATH")
                    .isNull();
            System.err.println("Browser tests are skipped: chromium and chromedriver are not on the PATH.");
            Assumptions.abort("No Chromium");
        }
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
        options.addArguments(
                "--headless",
                "--window-size=1366,900",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // Chromium will not start as root otherwise, as in a container.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(File::canExecute)
                .findFirst();
    }

    static void await(BooleanSupplier condition) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("waited in vain").isLessThan(PATIENCE);
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
        }
    }

    WebElement one(String selector) {
        await(() -> !all(selector).isEmpty());
        return all(selector).get(0);
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Presses keys on a link, a button or a field, and waits for the next page. */
    void go(String selector, CharSequence... keys) {
        WebElement page = one("html");
        one(selector).sendKeys(keys);
        await(() -> {
            try {
                page.getTagName();
                return false;
            } catch (StaleElementReferenceException left) {
                return true;
            } catch (WebDriverException leaving) {
                return false;
            }
        });
    }

    /** What the policy blocked, what failed to load, and errors of scripts. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
