package oct.modules;

import static oct.modules.LandLine.NEW_SHOTS;
import static oct.modules.LandLine.PLAIN;
import static oct.survey.StandardHeaders.OCT_DB;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import oct.modules.MockHost.Data;
import oct.survey.Frame;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the output says of its own quality, and the guesses that it leaves out. */
@Tag("slow")
class TrustTest {
  private static final DippingPlane PLANE = DippingPlane.LOCAL;
  private static final List<String> WIDE =
      List.of(
          "velocity 1500:4000",
          "midpoint-aperture 100",
          "offset-aperture 500",
          "events 2",
          "operator 8",
          "gate 2",
          "reciprocity yes",
          "surface-consistent no",
          "max-slope 0.001");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3})
  void theUsualTraceIsWithinThreeDecibelsOfWhatItExpects(double noise) {
    ThreeModules job =
        ThreeModules.run(
            folder,
            PLAIN.withNoise(noise).recorded(),
            PLAIN.truth(NEW_SHOTS),
            LandLine.GIVEN,
            "events 2",
            "gate 6");
    List<Trace> traces = job.output().traces();

    double[] misses =
        IntStream.range(0, traces.size())
            .mapToDouble(i -> Math.abs(traces.get(i).header().get(OCT_DB) - job.decibels(i)))
            .sorted()
            .toArray();

    assertThat(misses[misses.length / 2]).isLessThan(3);
    assertThat(misses[misses.length - 1]).isLessThan(7);
  }

  @Test
  void zeroOffsetsHoldNoVelocitySoNoOtherOffsetIsGuessed() {
    Data recorded = zeroOffsets();
    ThreeModules job = ThreeModules.run(folder, recorded, gathers(), WIDE);

    assertNoWildGuess(job);
    assertThat(job.summary().get("Guesses")).contains("dead");
    assertThat(poorTraces(ThreeModules.run(folder, recorded, gathers(), WIDE, "least-db -99")))
        .isGreaterThan(10);
  }

  @Test
  void oneShotCannotTellDipFromVelocity() {
    Vector2 source = PLANE.centre();
    List<Trace> shot =
        IntStream.range(0, 33 * 17)
            .mapToObj(
                i ->
                    PLANE.traceAt(
                        Position.between(
                            source,
                            source.plus(new Vector2(i % 33 * 25 - 400, i / 33 * 50 - 400)))))
            .toList();

    assertNoWildGuess(ThreeModules.run(folder, PLANE.dataset(shot), gathers(), WIDE));
  }

  @Test
  void nearOffsetsAreTestedByWithholdingTheNearest() {
    ThreeModules job =
        ThreeModules.run(
            folder,
            PLAIN.recorded(offset -> offset >= 100 && offset < 500),
            PLAIN.truth(NEW_SHOTS, offset -> offset < 80),
            LandLine.GIVEN);

    assertThat(job.summary().get("Blind test")).contains("withheld as near offsets");
    assertThat(job.decibels()).isGreaterThan(15);
  }

  @Test
  void newShotsAtMoreReceiversThanWereRecordedAreTestedByWithholdingShots() {
    Data dense = PLAIN.recorded();
    List<Frame> thinned =
        dense.frames().stream()
            .map(
                frame ->
                    new Frame(
                        frame.number(),
                        frame.traces().stream()
                            .filter(
                                trace ->
                                    Math.round(
                                                trace
                                                    .header()
                                                    .position()
                                                    .orElseThrow()
                                                    .receiver()
                                                    .x())
                                            % 40
                                        == 0)
                            .toList()))
            .toList();

    assertThat(
            ThreeModules.run(
                    folder,
                    new Data(dense.framework(), thinned),
                    PLAIN.truth(NEW_SHOTS),
                    LandLine.GIVEN,
                    "waves no")
                .summary()
                .get("Blind test"))
        .contains("withheld as shots");
  }

  private static Data zeroOffsets() {
    return PLANE.dataset(
        PLANE.record(800).stream()
            .map(
                trace ->
                    PLANE.traceAt(
                        new Position(
                            trace.header().position().orElseThrow().midpoint(), Vector2.ZERO)))
            .toList());
  }

  private static Data gathers() {
    return PLANE.dataset(
        IntStream.range(0, 75)
            .mapToObj(
                i ->
                    PLANE.traceAt(
                        new Position(
                            PLANE.centre().plus(new Vector2(i / 15 * 30 - 60, i / 3 % 5 * 30 - 60)),
                            new Vector2(i % 3 * 100, 0))))
            .toList());
  }

  private static void assertNoWildGuess(ThreeModules job) {
    assertThat(job.output().traces())
        .filteredOn(trace -> trace.header().isLive())
        .hasSizeGreaterThan(10);
    assertThat(job.output().traces())
        .filteredOn(trace -> !trace.header().isLive())
        .allMatch(trace -> trace.header().get(OCT_DB) == -99);
    assertThat(poorTraces(job)).isZero();
  }

  private static long poorTraces(ThreeModules job) {
    return IntStream.range(0, job.output().traces().size())
        .filter(i -> job.output().traces().get(i).header().isLive() && job.decibels(i) < 3)
        .count();
  }
}
