package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import oct.qc.Comparison;
import oct.survey.BinGrid;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Medium;
import oct.synthetic.Noise;
import oct.synthetic.Scatterer;
import oct.synthetic.Survey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Small modelled surveys, self-tuned and scored against their exact traveltimes. Each floor lies
 * within a decibel of what both engines give, so raise it when they improve.
 */
@Tag("slow")
class ScoresTest {
  private static final TimeAxis TIME = new TimeAxis(130, 0.004, 0.3);
  private static final Medium MEDIUM = new Medium(2000, 0.4);
  private static final List<Scatterer> SCATTERERS =
      List.of(
          new Scatterer.Plane(Vector2.ZERO, 450, 12, 70, 1),
          new Scatterer.Plane(Vector2.ZERO, 620, 20, 250, -0.7),
          new Scatterer.Diffractor(new Vector2(40, 0), 540, 0.4));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"20, 0, 0.1, 45.3", "20, 0.3, 0.3, 21.5", "35, 0.2, 0.4, 26.9"})
  void aLandSurvey(double hertz, double noise, double lost, double floor) {
    var random = new SplittableRandom(1);
    Layout shots =
        Layout.shots(
            Layout.scattered(Vector2.ZERO, 700, 6, 0, random),
            Layout.scattered(Vector2.ZERO, 700, 14, lost, random));

    assertScores(hertz, noise, shots, bins(new Vector2(-60, -40), 7, 5), floor);
  }

  @Test
  void aLineWithAThirdOfItsShotsLost() {
    List<Vector2> sources =
        IntStream.rangeClosed(-15, 15)
            .filter(i -> i % 3 != 0)
            .mapToObj(i -> new Vector2(40 * i, 0))
            .toList();
    List<Vector2> receivers =
        IntStream.rangeClosed(-30, 30).mapToObj(i -> new Vector2(20 * i, 0)).toList();

    assertScores(
        25, 0.1, Layout.shots(sources, receivers), bins(new Vector2(-200, 0), 21, 1), 27.5);
  }

  private static BinGrid bins(Vector2 origin, int crosslines, int inlines) {
    return new BinGrid(origin, new Vector2(20, 0), new Vector2(0, 20), crosslines, inlines, 1, 1);
  }

  private void assertScores(double hertz, double noise, Layout shots, BinGrid bins, double floor) {
    Path recorded = folder.resolve("recorded.sgy");
    Path truth = folder.resolve("truth.sgy");
    Path out = folder.resolve("out.sgy");
    Survey survey =
        new Survey(
            new Earth(MEDIUM, hertz, SCATTERERS), shots, TIME, Noise.inBand(noise, hertz, TIME), 1);
    survey.writeTo(recorded);
    survey.truthAt(Layout.gathers(bins, List.of(100.0, 200.0, 300.0, 400.0), 90)).writeTo(truth);

    Oct.succeed("regularize", recorded, out, "--like", truth, "--velocity=1600:3200");

    assertThat(Comparison.of(truth, out).decibels()).isGreaterThan(floor);
  }
}
