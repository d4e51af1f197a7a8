package oct.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.util.Random;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationsTest {
  private static final TimeAxis TIME = new TimeAxis(126, 0.004, 0);

  /** Ricker wavelets at random times, some of which the ends of the window cut through. */
  private static float[] reflections(long seed, double frequency, double delayMs) {
    Random random = new Random(seed);
    float[] samples = new float[TIME.count()];
    for (int event = 0; event < 200; event++) {
      double time = random.nextDouble(-0.3, 0.8) + delayMs / 1000;
      double amplitude = random.nextGaussian();
      for (int i = 0; i < samples.length; i++) {
        double square = Math.pow(Math.PI * frequency * (TIME.timeAt(i) - time), 2);
        samples[i] += (float) (amplitude * (1 - 2 * square) * Math.exp(-square));
      }
    }
    return samples;
  }

  private static Likeness likeness(float[] a, float[] b) {
    return Correlations.of(a, b, TIME).orElseThrow().likeness();
  }

  @ParameterizedTest
  @ValueSource(floats = {1, 1.1f, 0.5f, 3, -1, -2})
  void aGainChangesTheNrmsAloneAtAnyScale(float gain) {
    for (float scale : new float[] {1e-30f, 1, 1e30f}) {
      float[] a = ArrayMath.mul(scale, reflections(1, 25, 0));
      Likeness found = likeness(a, ArrayMath.mul(gain, a));
      assertThat(found.nrms())
          .isCloseTo(200.0 * Math.abs(gain - 1) / (Math.abs(gain) + 1), within(1e-3));
      assertThat(found.predictability()).isCloseTo(100, within(1e-3));
      assertThat(found.shift()).isCloseTo(0, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 25, 40})
  void findsAShiftWithinAFiftiethOfASample(double frequency) {
    for (double delay : new double[] {-61, -6, -2, -0.3, 0.1, 1, 1.9, 3, 10.5, 45}) {
      Likeness found = likeness(reflections(2, frequency, 0), reflections(2, frequency, delay));
      assertThat(found.shift()).isCloseTo(delay, within(0.08));
    }
  }

  /** The autocorrelations are spikes, and the cross-correlation has 1 at zero lag. */
  @Test
  void anEchoBeyondTheLagsIsNotPredicted() {
    float[] spike = new float[TIME.count()];
    spike[30] = 1;
    float[] far = spike.clone();
    far[41] = 0.5f;
    assertThat(likeness(spike, far).predictability()).isCloseTo(100 / 1.25, within(1e-3));
    float[] near = spike.clone();
    near[40] = 0.5f;
    assertThat(likeness(spike, near).predictability()).isCloseTo(100, within(1e-3));
  }

  @Test
  void unrelatedTracesHaveAnNrmsOf141AndNoShift() {
    Correlations all = new Correlations(TIME);
    int shifts = 0;
    for (int seed = 0; seed < 100; seed++) {
      Correlations pair =
          Correlations.of(reflections(seed, 25, 0), reflections(1000 + seed, 25, 0), TIME)
              .orElseThrow();
      shifts += Double.isNaN(pair.likeness().shift()) ? 0 : 1;
      all.add(pair);
    }
    assertThat(all.likeness().nrms()).isCloseTo(100 * Math.sqrt(2), within(3.0));
    assertThat(all.likeness().predictability()).isLessThan(1);
    assertThat(all.likeness().shift()).isNaN();
    assertThat(shifts).isLessThan(10);
  }

  @Test
  void aSilentOrBrokenTraceIsNotMeasured() {
    float[] sound = reflections(1, 25, 0);
    float[] other = new float[TIME.count()];
    assertThat(Correlations.of(sound, other, TIME)).isEmpty();
    other[3] = Float.NaN;
    assertThat(Correlations.of(other, sound, TIME)).isEmpty();
  }
}
