package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.Parameters;
import oct.flow.Step;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@Tag("slow")
class ViewerBrowserTest extends Journey {
  private static final String CAPTION = "#screen figcaption";
  private static final String PICTURE = "#screen canvas";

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

  @Test
  void goesToAPlaceByItsNumbersOrByTheMapAndReturnsThereOnAReload() {
    open("a=truth.sgy");
    goTo("3,2");
    browser.awaitText(CAPTION, "inline 3, crossline 2");
    browser.driver.navigate().refresh();
    browser.awaitText(CAPTION, "inline 3, crossline 2");
    goTo("record 4");
    browser.awaitText(CAPTION, "record 4");
    browser.await("the map", () -> browser.find("#view-map").isDisplayed());
    new Actions(browser.driver).moveToElement(browser.find("#view-map")).click().perform();
    browser.awaitText(CAPTION, "inline 2, crossline 2");

    browser.choose("#kind", "Offset or tile section");
    browser.choose("#class", "Azimuth 90°, offset 200");
    browser.awaitText(CAPTION, "offset 200");
    browser.choose("#kind", "Stack");
    browser.awaitText(CAPTION, "stack");
    browser.choose("#kind", "Time slice");
    browser.awaitText(CAPTION, " ms");
  }

  @Test
  void comparesAtOnePlaceAndSurvivesABadB() throws IOException {
    Files.writeString(file("bad.sgy"), "no seismic");
    open("a=truth.sgy&show=BIN&b=bad.sgy");
    browser.awaitText("#view-note", "B cannot be shown");
    browser.awaitText(CAPTION, "A: truth.sgy");
    browser.click("#view", "Clear B");
    browser.await("no fault", () -> !browser.find("#view-note").isDisplayed());

    goTo("1,3");
    browser.find("#pick-b").click();
    browser.click("dialog", MARKUP);
    browser.click("#compare", "Difference");
    browser.await("three pictures", () -> browser.texts(CAPTION).size() == 3);
    assertThat(browser.texts(CAPTION)).allMatch(text -> text.contains("inline 1, crossline 3"));
    browser.click("#view", "Swap A and B");
    browser.awaitText(CAPTION, "A: " + MARKUP + " · inline 1, crossline 3");
  }

  @Test
  void gainsFiltersLocksTheClipAndLeavesTheKeysToTheFocusedControl() {
    open("a=truth.sgy&show=BIN");
    String plain = browser.picture(PICTURE);
    browser.find("#agc").sendKeys(Keys.SPACE);
    browser.await("the gain", () -> !browser.picture(PICTURE).equals(plain));
    browser.find("#agc").sendKeys(Keys.SPACE);
    browser.await("no gain", () -> browser.picture(PICTURE).equals(plain));

    browser.find("#lock").click();
    String clip = browser.valueOf("#clip");
    browser.find("#band").sendKeys("512", Keys.ARROW_LEFT, Keys.ARROW_LEFT, ":", Keys.ENTER);
    browser.await("the filter", () -> !browser.picture(PICTURE).equals(plain));
    assertThat(browser.driver.getCurrentUrl()).contains("band=5%3A12");
    assertThat(browser.valueOf("#clip")).isEqualTo(clip);
    browser.find("#spectrum").click();
    browser.await("the spectrum", () -> browser.find("#spectra").isDisplayed());
  }

  @Test
  void parametersAreNamedAndNeverInterpolatedThroughNoEvent() {
    new FlowRunner(FlowListener.NONE)
        .run(
            new Flow(
                "estimate",
                List.of(
                    step("input", "file=" + file("truth.sgy")),
                    step(
                        "oct-estimation",
                        "engine=java",
                        "velocity=2000:4000",
                        "preset=paper",
                        "evaluations=16",
                        "like=" + file("truth.sgy")),
                    step("output", "file=" + file("p.js")))));
    open("a=truth.sgy&show=BIN");
    browser.find("#pick-b").click();
    browser.click("dialog", "p.js");
    browser.awaitText("#pick-p", "p.js");
    WebElement canvas = browser.find(PICTURE);
    List<String> read =
        IntStream.rangeClosed(-8, 8)
            .boxed()
            .flatMap(
                step -> {
                  new Actions(browser.driver)
                      .moveToElement(canvas, 0, step * canvas.getSize().height / 22)
                      .perform();
                  return browser.texts("#headers tr:nth-child(2)").stream();
                })
            .toList();
    assertThat(read)
        .allMatch(row -> row.matches("Velocity V0 (no event|[234]\\d{3} m/s) at .*"))
        .anyMatch(row -> row.contains("m/s"));
  }

  private static Step step(String module, String... values) {
    return new Step(
        Descriptor.load().module(module).orElseThrow(),
        new Parameters(
            Stream.of(values)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))));
  }

  private void open(String place) {
    browser.driver.get(served.address + "#view?" + place);
    browser.awaitText(CAPTION, "A: truth.sgy");
  }

  private static void goTo(String place) {
    browser.find("#gather").sendKeys(place, Keys.ENTER);
  }
}
