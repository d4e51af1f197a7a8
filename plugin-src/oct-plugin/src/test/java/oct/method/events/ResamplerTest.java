package oct.method.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import oct.survey.TimeAxis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private static final TimeAxis FINE = new TimeAxis(1000, 0.002, 0.1);
  private static final TimeAxis COARSE = new TimeAxis(285, 0.007, 0.1013);

  /** The coarse rate is 143 Hz, and 0.39 of that is 55.7 Hz. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 31, 55})
  void keepsASineOfTheBandEitherWay(double hertz) {
    assertThat(middle(resampled(hertz, FINE, COARSE)))
        .containsExactly(middle(cosine(hertz, COARSE)), within(0.007f));
    assertThat(middle(resampled(hertz, COARSE, FINE)))
        .containsExactly(middle(cosine(hertz, FINE)), within(0.007f));
  }

  /** Each of these would fold into the band. */
  @ParameterizedTest
  @ValueSource(doubles = {88, 120, 143, 190})
  void letsNothingAlias(double hertz) {
    float[] left = middle(resampled(hertz, FINE, COARSE));

    assertThat(left).containsExactly(new float[left.length], within(0.007f));
  }

  private static float[] resampled(double hertz, TimeAxis from, TimeAxis to) {
    return new Resampler(from, to).apply(List.of(cosine(hertz, from)))[0];
  }

  private static float[] cosine(double hertz, TimeAxis time) {
    float[] samples = new float[time.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) Math.cos(2 * Math.PI * hertz * time.timeAt(i));
    }
    return samples;
  }

  private static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, samples.length / 10, samples.length * 9 / 10);
  }
}
