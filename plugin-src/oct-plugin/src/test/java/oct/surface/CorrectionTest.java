package oct.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.util.Arrays;
import oct.survey.Mutes;
import oct.survey.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionTest {
  private static final double INTERVAL = 0.004;

  @ParameterizedTest
  @ValueSource(doubles = {-0.0131, -0.002, 0, 0.0007, 0.008})
  void aWaveletIsDelayedAndGainedAsItsFormulaSays(double delay) {
    assertThat(new Correction(delay, Math.log(2)).applyTo(ricker(0.2), INTERVAL))
        .containsExactly(ArrayMath.mul(2, ricker(0.2 + delay)), within(0.01f));
  }

  @Test
  void mutesMoveWithTheSamplesAndStayZeros() {
    float[] samples = ArrayMath.fillfloat(1, 60);
    Arrays.fill(samples, 0, 10, 0);
    Arrays.fill(samples, 30, 40, 0);

    assertThat(Mutes.of(new Correction(2.3 * INTERVAL, 0).applyTo(samples, INTERVAL)).live())
        .containsExactly(new Span(12, 32), new Span(42, 60));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.004, 0.001, 0.003})
  void aMismatchIsTheDelayAndGainBetweenTwoTraces(double delay) {
    Mismatch mismatch = Mismatch.of(ArrayMath.mul(1.5f, ricker(0.2 + delay)), ricker(0.2));

    assertThat(mismatch.phase() / mismatch.frequency() * INTERVAL)
        .isCloseTo(delay, within(0.05 * Math.abs(delay)));
    assertThat(Math.exp(mismatch.gain())).isCloseTo(1.5, within(0.05));
  }

  private static float[] ricker(double time) {
    float[] samples = new float[100];
    for (int s = 0; s < samples.length; s++) {
      double phase = Math.pow(Math.PI * 20 * (s * INTERVAL - time), 2);
      samples[s] = (float) ((1 - 2 * phase) * Math.exp(-phase));
    }
    return samples;
  }
}
