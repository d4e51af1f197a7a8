package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** A real browser on a real builder, whose folder has the sample shots under a hostile name. */
abstract class Journey {
  static final String MARKUP = "<img src=x onerror=f()>.sgy";
  static final String FIRST_FLOW = ".flow:nth-child(1)";
  static final String SECOND_FLOW = ".flow:nth-child(2)";

  static Browser browser;
  Served served;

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

  void startFromTheTemplate() {
    browser.click("#templates", "Regularize to a grid");
    browser.awaitText("#message-file", "needs a value");
    browser.click("#form", "Pick dataset");
    browser.click("dialog", MARKUP);
    browser.click("#outline", "OCT Parameter Estimation");
    fill("origin=980,1980 bin=20,20 bins=3,3 offsets=0:200:100 azimuths=90");
  }

  /** It leaves the tuning next to nothing to do. */
  void startQuickJob() {
    startFromTheTemplate();
    fill(
        "velocity=2000:4000 midpoint-aperture=80 offset-aperture=300 events=2 operator=3 gate=2 max-slope=0.0005 reciprocity=yes surface-consistent=no waves=no");
  }

  static void edit(String flow, String module, String field, String value) {
    browser.click(flow, module);
    browser.type(field, value);
  }

  /** The button Run, once the flows have passed their check. */
  static WebElement ready() {
    browser.awaitText("#verdict", "Ready to run");
    return browser.find("#run");
  }

  Path file(String name) {
    return served.folder.resolve(name);
  }

  private static void fill(String values) {
    for (String pair : values.split(" ", -1)) {
      String[] parts = pair.split("=", 2);
      if (browser.find("#field-" + parts[0]).getTagName().equals("select")) {
        browser.choose("#field-" + parts[0], parts[1]);
      } else {
        browser.type(parts[0], parts[1]);
      }
    }
  }
}
