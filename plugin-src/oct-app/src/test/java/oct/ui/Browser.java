package oct.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import oct.testing.SystemPackage;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Debian's Chromium, used as a person would. Both programs are named, so nothing is downloaded. */
final class Browser implements AutoCloseable {
  private static final File CHROMIUM = new File("/usr/bin/chromium");
  private static final File DRIVER = new File("/usr/bin/chromedriver");

  final RemoteWebDriver driver;
  private final ChromeDriverService service;

  Browser(Path emptyProfile) throws IOException {
    SystemPackage.require(CHROMIUM.canExecute(), "chromium");
    SystemPackage.require(DRIVER.canExecute(), "chromium-driver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(CHROMIUM)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-pipe",
                "--user-data-dir=" + emptyProfile,
                "--window-size=1500,1040");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
    // The tests' own LD_PRELOAD is for Java alone.
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(DRIVER)
            .withEnvironment(Map.of("LD_PRELOAD", ""))
            .build();
    service.start();
    // ChromeDriver itself would load Selenium's downloader, which is kept off the class path.
    driver = new RemoteWebDriver(service.getUrl(), options, false);
  }

  /** Waits for a state of the page. The limit only ends a test that has failed. */
  void await(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, Duration.ofMinutes(3), Duration.ofMillis(100))
        .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
        .withMessage(() -> what + ", in: " + find("body").getText() + "\n" + consoleErrors())
        .until(page -> condition.getAsBoolean());
  }

  void awaitText(String selector, String text) {
    await(selector + " to show " + text, () -> find(selector).getText().contains(text));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Clicks the first button or link in a part of the page whose text or name starts so. */
  void click(String within, String label) {
    String xpath =
        "(.//button | .//a)[starts-with(normalize-space(), '%1$s') or @aria-label = '%1$s']"
            .formatted(label);
    await(
        label + " to be clickable",
        () -> {
          WebElement control = find(within).findElement(By.xpath(xpath));
          if (!control.isEnabled()) {
            return false;
          }
          control.click();
          return true;
        });
  }

  void type(String parameter, String value) {
    find("#field-" + parameter).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, value);
  }

  String valueOf(String selector) {
    return String.valueOf(find(selector).getDomProperty("value"));
  }

  /** Chooses the option of a list whose text starts so. */
  void choose(String list, String option) {
    await(
        option + " to be offered",
        () ->
            find(list).findElements(By.tagName("option")).stream()
                .filter(one -> one.getText().startsWith(option))
                .findFirst()
                .map(
                    one -> {
                      one.click();
                      return true;
                    })
                .orElse(false));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** What a canvas shows, as text that changes with any pixel. */
  String picture(String selector) {
    return String.valueOf(driver.executeScript("return arguments[0].toDataURL()", find(selector)));
  }

  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.SEVERE.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
