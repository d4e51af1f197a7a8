package oct.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Variant;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavesTest {
  private static final CrossingWaves SCENE = CrossingWaves.usual();
  private static final Engine JAVA = Variant.JAVA_VECTOR.open(1);

  @AfterAll
  static void close() {
    JAVA.close();
  }

  /**
   * Neighbouring shots differ by up to a period, so the mean of them would be worse than silence.
   */
  @ParameterizedTest
  @EnumSource
  void everyEngineRebuildsAliasedCrossingWavesAlike(Variant variant) {
    try (Engine engine = variant.open(2)) {
      assertThat(SCENE.decibels(engine)).isGreaterThan(20);
      assertThat(
              CrossingWaves.decibels(
                  samplesOf(SCENE.predict(JAVA, SCENE.recorded())),
                  SCENE.predict(engine, SCENE.recorded())))
          .isGreaterThan(30);
    }
  }

  @Test
  void theUnitOfAmplitudeDoesNotMatter() {
    List<float[]> usual = samplesOf(SCENE.predict(JAVA, SCENE.recorded()));
    for (float scale : List.of(0x1p-70f, 0x1p70f)) {
      List<Recorded> scaled =
          SCENE.recorded().stream()
              .map(trace -> new Recorded(trace.position(), ArrayMath.mul(scale, trace.samples())))
              .toList();

      assertThat(
              CrossingWaves.decibels(
                  usual.stream().map(trace -> ArrayMath.mul(scale, trace)).toList(),
                  SCENE.predict(JAVA, scaled)))
          .isGreaterThan(30);
    }
  }

  @Test
  void aBadChannelIsLeftOut() {
    List<Recorded> traces = new ArrayList<>(SCENE.recorded());
    Random random = new Random(1);
    for (int i = 0; i < traces.size(); i += 23) {
      float[] samples = traces.get(i).samples();
      IntStream.range(0, samples.length)
          .forEach(s -> samples[s] += (float) (30 * random.nextGaussian()));
    }

    assertThat(
            CrossingWaves.decibels(
                samplesOf(SCENE.predict(JAVA, SCENE.recorded())), SCENE.predict(JAVA, traces)))
        .isGreaterThan(18);
  }

  @Test
  void wavesSayNothingBesideTheLine() {
    Position beside = new Position(new Vector2(0, 80), new Vector2(300, 0));

    assertThat(
            SCENE.predictor().spread(JAVA, SCENE.models(JAVA, SCENE.recorded()), List.of(beside)))
        .allMatch(Reconstruction::isDead);
  }

  @Test
  void aStoredModelPredictsTheSameBits() {
    WavePredictor predictor = SCENE.predictor();
    WaveModel model = SCENE.models(JAVA, SCENE.recorded()).get(0);
    List<float[]> rows = predictor.codec().encode(model);

    WaveModel stored =
        predictor
            .codec()
            .decode(new NodeEvents(model.node(), List.of()), Reconstruction.dead(1), rows);

    assertThat(rows).hasSizeLessThanOrEqualTo(predictor.codec().mostRows());
    assertThat(samplesOf(predictor.spread(JAVA, List.of(stored), SCENE.lost())))
        .containsExactlyElementsOf(samplesOf(predictor.spread(JAVA, List.of(model), SCENE.lost())));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 350, 700, 1000})
  void slicesThatFollowAHyperbolaJoinToTheTraceTheyWereCutFrom(double offset) {
    TimeAxis time = new TimeAxis(300, 0.004, 0.1);
    Slices slices = new Slices(time, 0.25, 60);
    float[] trace = new float[time.count()];
    for (int s = 0; s < trace.length; s++) {
      double phase = Math.pow(Math.PI * 20 * (time.timeAt(s) - 0.8), 2);
      trace[s] = (float) ((1 - 2 * phase) * Math.exp(-phase));
    }
    float[] slownesses = ArrayMath.fillfloat(1 / (2000f * 2000f), slices.count);
    double[] starts = slices.starts(offset, 700, slownesses);

    float[] joined =
        slices.join(
            starts,
            (spectrum, slice) -> {
              float[] whole = slices.spectrum();
              slices.cut(trace, starts[slice], whole);
              System.arraycopy(whole, 2, spectrum, 2, 2 * slices.frequencies);
            });

    assertThat(CrossingWaves.decibels(List.of(trace), List.of(new Reconstruction(joined, 1))))
        .isGreaterThan(30);
  }

  private static List<float[]> samplesOf(List<Reconstruction> traces) {
    return traces.stream().map(Reconstruction::samples).toList();
  }
}
