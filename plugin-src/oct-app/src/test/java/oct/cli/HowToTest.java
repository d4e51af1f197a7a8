package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.synthetic.SquareScene;
import oct.synthetic.Survey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the manual's pages for land jobs, as they stand there. */
@Tag("slow")
class HowToTest {
  /** The pages' noise is half the signal, so a recorded trace scores 6 dB. */
  private static final double RECORDED_DECIBELS = 6;

  private static final Survey PRACTICE = new SquareScene(240, 20, 20, 101, 25, 0, 1).truth();

  @TempDir Path folder;

  /** The site has tuned such a survey before, which spares each job half a minute. */
  private void run(String page) throws IOException {
    Path site =
        Files.write(
            folder.resolve("site.txt"),
            List.of(
                "midpoint-aperture 120",
                "offset-aperture 270",
                "events 4",
                "gate 6",
                "operator 8",
                "max-slope 0.0007",
                "reciprocity yes",
                "waves no"));
    ManualPage.run("how-to/" + page, folder, "--site-defaults=" + site);
  }

  private List<Trace> live(String name) {
    return Whole.read(folder.resolve(name)).traces().stream()
        .filter(trace -> trace.header().isLive())
        .toList();
  }

  private static double score(List<Trace> traces) {
    return Hill.score(
        traces, trace -> PRACTICE.earth().trace(Hill.placeOf(trace), PRACTICE.time()));
  }

  @Test
  void denoisingLeavesAFifthOfTheNoiseAndWritesTheRest() throws IOException {
    run("denoise.md");
    // A fifth is 14 dB less.
    assertThat(score(live("clean.sgy"))).isBetween(RECORDED_DECIBELS + 9, RECORDED_DECIBELS + 14.5);
    assertThat(live("noise.sgy")).hasSameSizeAs(live("shots.sgy"));
  }

  @Test
  void newReceiverLinesLieHalfwayAndAreCleanerThanTheRecordedOnes() throws IOException {
    run("infill.md");
    List<Trace> added =
        live("dense.sgy").stream()
            .filter(trace -> Hill.placeOf(trace).receiver().y() % 120 == 60)
            .toList();
    assertThat(added).hasSize(36 * 24);
    assertThat(score(added)).isGreaterThan(RECORDED_DECIBELS + 6);
  }

  @Test
  void theExportedVelocitiesAreTheEarths() throws IOException {
    run("attributes.md");
    float[] velocities =
        Whole.read(folder.resolve("velocities.js")).traces().stream()
            .filter(trace -> Hill.placeOf(trace).midpoint().distanceTo(new Vector2(120, 120)) < 20)
            .findFirst()
            .orElseThrow()
            .samples();
    // It grows from 2000 m/s by at most 30 %, and no dip passes 30 degrees.
    assertThat(velocities[60]).isBetween(2000f, 2600f);
    assertThat(live("dip.sgy")).isNotEmpty();
  }

  @Test
  void theStationsAreListedWithTheDelaysOfTheHillside() throws IOException {
    run("avo.md");
    assertThat(Files.readAllLines(folder.resolve("stations.csv"))).hasSize(1 + 36 + 36);
    assertThat(live("avo.js")).isNotEmpty();
  }

  @Test
  void eachPanelHasItsScore() throws IOException {
    run("settings.md");
    assertThat(Files.readString(folder.resolve("panels.html")))
        .contains("midpoint-aperture 30", "midpoint-aperture 120", " dB");
  }
}
