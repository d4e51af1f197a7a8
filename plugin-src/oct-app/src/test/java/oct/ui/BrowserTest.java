package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import oct.flow.Descriptor;
import oct.flow.FlowFile;
import oct.qc.Comparison;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** A processor's day in the builder: a real browser, the real server, and real jobs. */
@Tag("slow")
class BrowserTest extends Journey {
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
    browser.awaitText("#screen figcaption", "B: " + MARKUP + " · inline 1, crossline 1");
    assertThat(browser.driver.findElements(By.cssSelector("img[onerror]"))).isEmpty();

    browser.click("nav", "Jobs");
    browser.click("#job-1", "Make QC report");
    assertThat(reportOf("#job-2")).contains(MARKUP, "Verdict: Good");
  }

  @Test
  void aJobOutlivesThePageAndTheBuilderAndIsResumedAsItWas() throws IOException {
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
    losePollsForAMoment();
    browser.click("#job-1", "Cancel");
    browser.awaitText("#job-1 .state", "cancelled");
    assertThat(file("parameters.js")).doesNotExist();

    Files.writeString(file("01-estimate.xml"), "no flow any more");
    browser.driver.get("about:blank");
    served = served.restarted();
    browser.driver.get(served.address + "#jobs");
    browser.awaitText("#job-1 .state", "cancelled");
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
    startQuickJob();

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
  void aChangedStackRunsAgainOnTheSameEstimationAndAsksBeforeItReplaces() throws IOException {
    startQuickJob();
    new Actions(browser.driver).doubleClick(ready()).perform();
    browser.awaitText("#job-1 .state", "finished");
    assertThat(served.get("api/jobs", "").json().getAsJsonArray()).hasSize(1);
    FileTime estimated = Files.getLastModifiedTime(file("parameters.js/FileProperties.xml"));

    browser.click("nav", "Build");
    edit(SECOND_FLOW, "OCT Stack", "midpoint-aperture", "45");
    edit(SECOND_FLOW, "Output", "file", "second.js");
    browser.awaitText("#verdict", "with what 01-estimate.xml made before");
    ready().click();
    browser.awaitText("#job-2 .state", "finished");
    assertThat(browser.find("#job-2 .stages").getText()).doesNotContain("Estimating");
    assertThat(Files.getLastModifiedTime(file("parameters.js/FileProperties.xml")))
        .isEqualTo(estimated);
    assertThat(Comparison.of(file("regular.js"), file("second.js")).identical()).isFalse();

    // No reflection is so slow.
    browser.click("nav", "Build");
    edit(FIRST_FLOW, "OCT Parameter Estimation", "velocity", "300:400");
    ready().click();
    browser.awaitText("dialog", "Replace parameters.js and second.js?");
    browser.click("dialog", "Replace");
    browser.awaitText("#job-3 .state", "finished");
    assertThat(browser.find("#job-3 .log").getText()).containsPattern("Verdict +Poor");
    browser.click("#job-3", "View result");
    browser.awaitText("#screen figcaption", "A: second.js");
    browser.click("#view", "QC report");
    browser.click("dialog", "Make one of second.js");
    assertThat(reportOf("#job-4")).contains("Verdict: Poor");
  }

  @Test
  void eachFaultStandsBesideItsFieldBeforeAnythingRuns() {
    startQuickJob();
    assertFault(FIRST_FLOW, "OCT Parameter Estimation", "inlines", "50:60", "");
    assertFault(FIRST_FLOW, "OCT Parameter Estimation", "origin", "90000,90000", "980,1980");
    assertFault(FIRST_FLOW, "Output", "file", "parameters.sgy", "parameters.js");
    assertFault(SECOND_FLOW, "Output", "file", "regular.txt", "regular.js");
    assertFault(FIRST_FLOW, "01-estimate", "flow-name", "../up.xml", "01-estimate.xml");
  }

  @Test
  void theFlowsShareTheOptionsOfTheirInput() {
    startQuickJob();
    edit(FIRST_FLOW, "Input", "select", "offset=0:150");
    browser.click(SECOND_FLOW, "Input");
    assertThat(browser.valueOf("#field-select")).isEqualTo("offset=0:150");
  }

  @Test
  void aRemovalIsUndoneAndAFileThatChangedIsReloaded() throws IOException {
    startQuickJob();
    edit(SECOND_FLOW, "OCT Stack", "midpoint-aperture", "45");
    browser.click(SECOND_FLOW, "Remove OCT Stack");
    browser.click("aside footer", "Undo");
    assertThat(browser.valueOf("#field-midpoint-aperture")).isEqualTo("45");
    assertThat(asksBeforeClosing()).isTrue();
    browser.click("aside footer", "Save");
    browser.awaitText("#toast", "Saved");
    assertThat(asksBeforeClosing()).isFalse();

    Path flow = file("02-stack-and-spread.xml");
    Files.writeString(flow, Files.readString(flow).replace(">45<", ">55<"));
    browser.click(SECOND_FLOW, "02-stack");
    browser.click("#form", "Reload from disk");
    browser.await(
        "the new value",
        () -> {
          browser.click(SECOND_FLOW, "OCT Stack");
          return browser.valueOf("#field-midpoint-aperture").equals("55");
        });
  }

  private void assertFault(String flow, String module, String field, String wrong, String right) {
    edit(flow, module, field, wrong);
    browser.await(
        field + " to have a fault", () -> !browser.find("#message-" + field).getText().isEmpty());
    assertThat(browser.find("#message-" + field).getText()).doesNotContain("--");
    assertThat(browser.texts("#outline .wrong"))
        .singleElement()
        .asString()
        .containsAnyOf(module, wrong);
    assertThat(browser.find("#run").isEnabled()).isFalse();
    browser.type(field, right);
    ready();
  }

  private static void losePollsForAMoment() {
    browser.driver.executeScript(
        "window.real = fetch; window.fetch = () => Promise.reject(new TypeError('lost'))");
    browser.awaitText("#jobs-note", "Asking again");
    browser.driver.executeScript("window.fetch = window.real");
  }

  /** The driver answers the browser's own question unseen, so the page is asked. */
  private static boolean asksBeforeClosing() {
    return Boolean.FALSE.equals(
        browser.driver.executeScript(
            "return dispatchEvent(new Event('beforeunload', {cancelable: true}))"));
  }

  /** The text of a job's report, which opens in a tab of its own. */
  private static String reportOf(String job) {
    browser.click(job, "Open report");
    String builder = browser.driver.getWindowHandle();
    browser.await("the report's tab", () -> browser.driver.getWindowHandles().size() == 2);
    browser.driver.getWindowHandles().stream()
        .filter(tab -> !tab.equals(builder))
        .forEach(browser.driver.switchTo()::window);
    browser.awaitText("h1", "report");
    String text = browser.find("body").getText();
    assertThat(browser.driver.findElements(By.cssSelector("img[onerror]"))).isEmpty();
    assertThat(browser.consoleErrors()).isEmpty();
    browser.driver.close();
    browser.driver.switchTo().window(builder);
    return text;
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
}
