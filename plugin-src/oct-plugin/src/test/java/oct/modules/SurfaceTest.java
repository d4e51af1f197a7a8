package oct.modules;

import static oct.modules.LandLine.NEW_SHOTS;
import static oct.modules.LandLine.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import oct.BadInputException;
import oct.modules.MockHost.Data;
import oct.survey.Frame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Delays and gains of the ground, through the three modules. */
@Tag("slow")
class SurfaceTest {
  private static final LandLine WEATHERED =
      PLAIN.withGround(x -> 0.004 * Math.sin(x / 23), x -> 1 + 0.2 * Math.cos(x / 31), x -> 0);

  @TempDir Path folder;

  @Test
  void aNewShotGetsTheDelayAndGainThatTheReceiversThereHave() {
    ThreeModules with = run(WEATHERED, NEW_SHOTS, "surface yes");

    assertThat(with.decibels())
        .isGreaterThan(22)
        .isGreaterThan(run(WEATHERED, NEW_SHOTS, "surface no").decibels() + 10);
    // The root mean square of a sine is its peak over √2.
    assertThat(Double.parseDouble(with.summary().get("Surface").split(" ", -1)[2]))
        .isCloseTo(4 / Math.sqrt(2), within(0.4));
  }

  @Test
  void theBlindTestTakesASurfaceOnlyWhereThereIsOne() {
    List<String> open =
        LandLine.GIVEN.stream().filter(option -> !option.startsWith("surface")).toList();

    assertThat(
            ThreeModules.run(
                    folder, WEATHERED.recorded(), WEATHERED.truth(NEW_SHOTS), open, "waves no")
                .summary()
                .get("Settings"))
        .contains("--surface yes");
    assertThat(
            ThreeModules.run(folder, PLAIN.recorded(), PLAIN.truth(NEW_SHOTS), open, "waves no")
                .summary()
                .get("Settings"))
        .contains("--surface no");
  }

  /**
   * Each station's elevation is its own, so only the template's header tells a new shot's delay.
   */
  @Test
  void aNewShotGetsTheDelayOfItsElevation() {
    DoubleUnaryOperator rough = x -> 100 + 4 * drawnAt(x);

    assertThat(
            run(
                    PLAIN.withGround(x -> (rough.applyAsDouble(x) - 100) / 1500, x -> 1, rough),
                    NEW_SHOTS,
                    "surface yes")
                .decibels())
        .isGreaterThan(22);
  }

  @Test
  void aRecordedStationGetsItsOwnTermsBackButTheBlindTestDoesNot() {
    LandLine planted =
        PLAIN.withGround(x -> 0.002 * drawnAt(x), x -> 1 + 0.1 * drawnAt(-x), x -> 0);

    assertThat(run(planted, LandLine.SHOTS.subList(4, 9), "surface yes").decibels())
        .isGreaterThan(22);
    // A shot's 2 ms at 20 Hz and its 10 % leave 11 dB, and nothing else tells of them.
    ThreeModules between = run(planted, NEW_SHOTS, "surface yes");
    assertThat(between.summary().get("Blind test")).contains("withheld as shots");
    assertThat(Double.parseDouble(between.summary().get("Blind test").split(" ", -1)[0]))
        .isLessThan(15);
  }

  @Test
  void theOrderOfTheInputChangesNoBit() {
    Data recorded = WEATHERED.recorded();
    List<Frame> reversed = new ArrayList<>(recorded.frames());
    Collections.reverse(reversed);

    assertThat(
            ThreeModules.run(
                    folder,
                    new Data(recorded.framework(), reversed),
                    WEATHERED.truth(NEW_SHOTS),
                    LandLine.GIVEN,
                    "waves no",
                    "surface yes",
                    "threads 1")
                .output()
                .samples())
        .isDeepEqualTo(run(WEATHERED, NEW_SHOTS, "surface yes").output().samples());
  }

  @Test
  void parametersWhoseSurfaceWasChangedOrLostAreRefused() throws IOException {
    Path parameters = run(WEATHERED, NEW_SHOTS, "surface yes").parameters();
    Path surface = parameters.resolve("Attachments/surface.txt");
    MockHost stack = new MockHost(Stack::new, WEATHERED.recorded(), "parameters " + parameters);

    Files.write(surface, Files.readAllLines(surface).subList(0, 20));
    assertThatThrownBy(stack::check)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("surface.txt");
    Files.delete(surface);
    assertThatThrownBy(stack::check)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("surface.txt");
  }

  @Test
  void aSurveyWithoutFixedStationsHasNoSurface() {
    assertThatThrownBy(
            () ->
                new MockHost(
                        ParameterEstimation::new,
                        DippingPlane.LOCAL.survey(),
                        "surface yes",
                        "origin 981,1991",
                        "bin 20,20",
                        "bins 1,1",
                        "offsets 0:100:100",
                        "azimuths 90")
                    .run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("do not repeat");
  }

  private ThreeModules run(LandLine line, List<Double> shots, String surface) {
    return ThreeModules.run(
        folder, line.recorded(), line.truth(shots), LandLine.GIVEN, "waves no", surface);
  }

  private static double drawnAt(double x) {
    return new SplittableRandom((long) x).nextGaussian();
  }
}
