package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.flow.Descriptor;
import oct.flow.FlowFile;
import oct.qc.Comparison;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** A processor's day in the builder: a real browser, the real server, and real jobs. */
@Tag("slow")
class BrowserTest {
  private static final String MARKUP = "<img src=x onerror=f()>.sgy";
  private static final String SECOND_FLOW = ".flow:nth-child(2)";

  private static Browser browser;
  private Served served;

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws IOException {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void serve(@TempDir Path folder) throws IOException {
    served = new Served(folder);
    Files.move(folder.resolve("shots.sgy"), folder.resolve(MARKUP));
    Files.copy(Served.TESTDATA.resolve("truth.sgy"), folder.resolve("truth.sgy"));
    browser.driver.get(served.address.toString());
  }

  @AfterEach
  void leavesNoConsoleError() {
    List<String> errors = browser.consoleErrors();
    browser.driver.get("about:blank");
    served.close();
    assertThat(errors).isEmpty();
  }

  @Test
  void buildsPreviewsRunsViewsAndReports() throws IOException {
    startFromTheTemplate();
    browser.type("velocity", "4000:2000");
    browser.awaitText("#message-velocity", "reversed");
    assertThat(browser.find("#run").isEnabled()).isFalse();
    browser.type("velocity", "2000:4000");
    browser.awaitText("#size", "27 traces of 90 samples");
    assertThat(browser.texts(".unit")).contains("m/s", "ms");

    browser.click("#preview", "Preview");
    browser.awaitText("#preview-summary", "Midpoint 1000, 2000");
    assertThat(browser.texts("#panels figcaption"))
        .containsExactly("Before", "After", "Difference");
    assertThat(
            List.of(1, 2, 3).stream()
                .map(i -> browser.picture("#panels > :nth-child(" + i + ") canvas")))
        .doesNotHaveDuplicates();
    browser.click("#preview", "Keep these settings");
    assertThat(browser.find("#field-window").getDomProperty("value")).isNotEmpty();

    browser.click("aside footer", "Run");
    browser.awaitText("#job-1 .state", "finished");
    assertThat(browser.find("#job-1 .log").getText()).contains(MARKUP);
    assertThat(browser.find("#job-1 .stages").getText()).contains("Estimating", "100 %");
    assertThat(Comparison.of(file("truth.sgy"), file("regular.js")).decibels()).isGreaterThan(8);
    assertThat(Files.readString(file("01-estimate.xml")))
        .contains("<!-- MIN:MAX,", "<parameter name=\"velocity\">2000:4000</parameter>");

    browser.click("#job-1", "View result");
    browser.awaitText("#screen figcaption", "A: regular.js · inline 1, crossline 1");
    browser.press(Keys.SPACE);
    browser.awaitText("#screen figcaption", "B: " + MARKUP + " · its traces in the same bin");
    assertThat(browser.driver.findElements(By.cssSelector("img[onerror]"))).isEmpty();

    browser.click("nav", "Jobs");
    browser.click("#job-1", "Make QC report");
    browser.click("#job-2", "Open report");
    String builder = browser.driver.getWindowHandle();
    browser.await("the report's tab", () -> browser.driver.getWindowHandles().size() == 2);
    browser.driver.getWindowHandles().stream()
        .filter(tab -> !tab.equals(builder))
        .forEach(browser.driver.switchTo()::window);
    browser.awaitText("h1", "report");
    assertThat(browser.find("body").getText()).contains(MARKUP);
    assertThat(browser.driver.findElements(By.cssSelector("img[onerror]"))).isEmpty();
    assertThat(browser.consoleErrors()).isEmpty();
    browser.driver.close();
    browser.driver.switchTo().window(builder);
  }

  @Test
  void aJobOutlivesThePageAndIsCancelledAndResumed() {
    startFromTheTemplate();
    // Far more work than the test waits for.
    browser.find("#field-preset").sendKeys("paper");
    browser.type("evaluations", "100000");
    browser.type("bin", "1,1");
    browser.type("bins", "40,40");
    browser.click("#preview", "Preview");
    browser.await("the preview to start", () -> browser.find("#stop").isDisplayed());
    browser.await("the preview to stop", this::stopPreview);
    browser.click("aside footer", "Run");
    browser.awaitText("#job-1 .stages", "Estimating");

    String first = browser.driver.getWindowHandle();
    String second = browser.driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    browser.driver.switchTo().window(first).close();
    browser.driver.switchTo().window(second).get(served.address + "#jobs");
    browser.awaitText("#job-1 .state", "running");
    browser.click("#job-1", "Cancel");
    browser.awaitText("#job-1 .state", "cancelled");
    assertThat(file("parameters.js")).doesNotExist();

    browser.click("#job-1", "Resume");
    browser.awaitText("#job-2 .stages", "Estimating");
    browser.click("#job-2", "Cancel");
    browser.awaitText("#job-2 .state", "cancelled");
  }

  @Test
  void asksBeforeFinishedTilesGo() throws IOException {
    Path tile = Files.createDirectories(file("regular.js.oct-work/stack/tiles/0")).resolve("0");
    Files.write(tile, new byte[1]);
    Files.createFile(file("regular.js.oct-work/lock"));
    startFromTheTemplate();

    browser.click("aside footer", "Run");
    browser.awaitText("dialog", "1 finished tile in regular.js.oct-work");
    browser.press(Keys.ESCAPE);
    assertThat(served.get("api/jobs", "").json().getAsJsonArray()).isEmpty();
    assertThat(tile).exists();

    browser.click("aside footer", "Run");
    browser.click("dialog", "Discard them");
    browser.awaitText("#job-1 .state", "finished");
    assertThat(tile).doesNotExist();
  }

  @Test
  void addsMovesDisablesAndRemovesModules() throws IOException {
    startFromTheTemplate();
    for (String module : List.of("Mute", "AGC")) {
      browser.click(SECOND_FLOW, "+ Add module");
      browser.click("dialog", module);
    }
    browser.awaitText("#verdict", "2 things to mend");
    arrange("Mute", "Remove Mute");
    arrange("AGC", "Move AGC up");
    browser.click(SECOND_FLOW, "02-stack");
    browser.awaitText("#form > .message", "Check the order");
    arrange("AGC", "Move AGC up");
    browser.find("[aria-label='Enable OCT Spread']").click();
    browser.awaitText("#verdict", "Ready");
    browser.click("aside footer", "Save");
    browser.awaitText("#toast", "Saved");

    Path saved = file("02-stack-and-spread.xml");
    assertThat(FlowFile.read(List.of(saved), Map.of(), Descriptor.load()).get(0).steps())
        .extracting(step -> step.module().id())
        .containsExactly("input", "agc", "oct-stack", "output");
    assertThat(Files.readString(saved)).contains("<!-- Disable it", "enabled=\"false\"");

    browser.click("aside footer", "New");
    browser.click("#start", "Open a flow file");
    browser.click("dialog", "02-stack");
    browser.awaitText("#outline", "AGC");
    assertThat(browser.find("[aria-label='Enable OCT Spread']").isSelected()).isFalse();
  }

  @Test
  void stepsZoomsGainsAndReadsHeaders() {
    browser.click("nav", "View");
    browser.find("#pick-a").click();
    browser.click("dialog", "truth.sgy");
    browser.awaitText("#screen figcaption", "truth.sgy · record 1");
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    browser.awaitText("#screen figcaption", "record 5");

    var canvas = browser.find("#screen canvas");
    new Actions(browser.driver).moveToElement(canvas).click().perform();
    assertThat(browser.texts("#headers tr")).contains("OFFSET 100", "SOU_XD 950", "REC_XD 1050");

    String plain = browser.picture("#screen canvas");
    for (List<CharSequence> keys :
        List.<List<CharSequence>>of(List.of(Keys.ARROW_UP, Keys.ARROW_DOWN), List.of("w", "w"))) {
      browser.press(keys.get(0));
      assertThat(browser.picture("#screen canvas")).isNotEqualTo(plain);
      browser.press(keys.get(1));
      assertThat(browser.picture("#screen canvas")).isEqualTo(plain);
    }
    new Actions(browser.driver).dragAndDropBy(canvas, 200, 150).perform();
    assertThat(browser.picture("#screen canvas")).isNotEqualTo(plain);
    browser.press("0");
    assertThat(browser.picture("#screen canvas")).isEqualTo(plain);
  }

  private void startFromTheTemplate() {
    browser.click("#templates", "Estimate");
    browser.awaitText("#message-file", "needs a value");
    browser.click("#form", "Pick dataset");
    browser.click("dialog", MARKUP);
    browser.click("#outline", "OCT Parameter Estimation");
    browser.find("#field-engine").sendKeys("java");
    browser.type("origin", "980,1980");
    browser.type("bin", "20,20");
    browser.type("bins", "3,3");
    browser.type("offsets", "0:200:100");
    browser.type("azimuths", "90");
  }

  private boolean stopPreview() {
    boolean running = browser.find("#stop").isDisplayed();
    if (running) {
      browser.find("#stop").click();
    }
    return !running;
  }

  private void arrange(String module, String action) {
    browser.click(SECOND_FLOW, module);
    browser.click(SECOND_FLOW, action);
  }

  private Path file(String name) {
    return served.folder.resolve(name);
  }
}
