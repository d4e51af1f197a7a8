package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PreviewBrowserTest extends Journey {
  private static final String PREVIEWS = "#preview-list button";

  @Test
  void previewsStayAndEachHasTheScoreOfItsOwnStack() {
    startQuickJob();
    preview(1);
    edit(SECOND_FLOW, "OCT Stack", "midpoint-aperture", "15");
    preview(2);
    browser.type("midpoint-aperture", "400");
    preview(3);

    List<String> names = browser.texts(PREVIEWS);
    assertThat(names).noneMatch(name -> name.contains("other traces"));
    assertThat(names.get(1)).endsWith("midpoint aperture 15");
    List<Double> scores =
        names.stream().map(name -> Double.valueOf(name.split(" ", -1)[1])).toList();
    assertThat(scores).doesNotHaveDuplicates();
    // So small an aperture holds too few traces to lower the noise.
    assertThat(scores.get(1)).isLessThan(scores.get(0) - 1);
    assertThat(browser.find("#preview-meaning").getText()).contains("may tune otherwise");

    String third = browser.picture("#panels > :nth-child(2) canvas");
    browser.click("#preview", "Flip");
    assertThat(browser.picture("#panels > :nth-child(2) canvas")).isNotEqualTo(third);
    browser.click("#preview", "Side by side");
    assertThat(browser.texts("#panels figcaption")).isEqualTo(names);
  }

  @Test
  void theModulesAfterSpreadArePreviewedAndCounted() throws IOException {
    Files.writeString(file("velocities.txt"), "time(ms) velocity(m/s)\n0 3000\n1000 3000\n");
    Files.createDirectory(file("old.js.oct-work"));
    startQuickJob();
    browser.click(SECOND_FLOW, "OCT Spread");
    for (String module : List.of("AGC", "NMO", "CMP Stack")) {
      browser.click(SECOND_FLOW, "+ Add module");
      browser.click("dialog", module);
    }
    browser.click(SECOND_FLOW, "NMO");
    browser.click("#form", "Pick velocities");
    browser.awaitText("dialog", "velocities.txt");
    assertThat(browser.find("dialog").getText()).doesNotContain("oct-work");
    browser.click("dialog", "velocities.txt");
    preview(1);
    browser.awaitText("#size", "Output\n9 traces of 90 samples");
    assertThat(browser.texts("#panels figcaption")).endsWith("After AGC, NMO, CMP Stack");
  }

  @Test
  void keepingSettingsSparesNewerTyping() {
    startQuickJob();
    preview(1);
    browser.type("window", "77");
    browser.click("#preview", "Keep these settings");
    assertThat(browser.valueOf("#field-window")).isEqualTo("77");
    assertThat(browser.valueOf("#field-band")).isNotEmpty();
  }

  private static void preview(int number) {
    ready();
    browser.click("#preview", "Preview one");
    browser.await("preview " + number, () -> browser.texts(PREVIEWS).size() == number);
  }
}
