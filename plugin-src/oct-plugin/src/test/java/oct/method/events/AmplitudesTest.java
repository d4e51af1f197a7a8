package oct.method.events;

import static oct.method.events.Windows.LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One window of traces that are already flattened, so that only their amplitudes are fitted. */
class AmplitudesTest {
  private static final int TRACES = 400;
  private static final int PEAK = LENGTH / 2;

  private final Random random = new Random(1);
  private final List<double[]> places =
      Stream.generate(() -> random.doubles(4, -0.8, 0.8).toArray()).limit(TRACES).toList();

  @Test
  void recoversAnInterceptAGradientAndACurvature() {
    ToDoubleFunction<double[]> avo = x -> 1 - 1.5 * x[2] + 0.6 * x[2] * x[2] + 0.3 * x[0] * x[3];

    Layer layer = fit(places, avo, 0.001, 3);

    for (double[] at : places.subList(0, 20)) {
      assertThat(amplitudeAt(at, layer)).isCloseTo(avo.applyAsDouble(at), within(0.03));
    }
  }

  @Test
  void fitsNoChangeAcrossALineWhereItHasNoTraces() {
    List<double[]> line = places.stream().map(x -> new double[] {x[0], 0, x[2], 0}).toList();

    Layer layer = fit(line, x -> 1 + x[0], 0.05, 3);

    assertThat(amplitudeAt(new double[] {0.5, 1, 0, 1}, layer)).isCloseTo(1.5, within(0.03));
  }

  /**
   * The stack of noise has the power that is expected of it, so passes a gate of 1 half the time.
   */
  @Test
  void knowsThePowerOfStackedNoise() {
    assertThat(IntStream.range(0, 200).filter(i -> fit(places, x -> 0, 1, 1).gates[0] > 0).count())
        .isBetween(70L, 115L);
    assertThat(IntStream.range(0, 200).filter(i -> fit(places, x -> 0, 1, 4).gates[0] > 0))
        .isEmpty();
  }

  /** Fits a spike of that amplitude under white noise of that deviation. */
  private Layer fit(
      List<double[]> traces, ToDoubleFunction<double[]> amplitude, double noise, double gate) {
    float[] monomials = new float[TRACES * Batch.TERMS];
    float[] weights = new float[TRACES];
    float[] sums = new float[Windows.SUMS];
    for (int i = 0; i < TRACES; i++) {
      NodeFrame.monomials(traces.get(i), 1, monomials, i * Batch.TERMS);
      weights[i] = random.nextFloat(0.2f, 1);
      for (int s = 0; s < LENGTH; s++) {
        float sample =
            (float)
                (noise * random.nextGaussian()
                    + (s == PEAK ? amplitude.applyAsDouble(traces.get(i)) : 0));
        sums[Windows.SQUARES + s] += weights[i] * sample * sample;
        for (int k = 0; k < Amplitudes.MONOMIALS; k++) {
          sums[k * LENGTH + s] += weights[i] * monomials[i * Batch.TERMS + k] * sample;
        }
      }
    }
    Layer layer = new Layer(1);
    new Amplitudes(monomials, weights, IntStream.range(0, TRACES).map(i -> Patch.ALONE).toArray())
        .fit(sums, 0, gate, layer, 0);
    return layer;
  }

  private static double amplitudeAt(double[] place, Layer layer) {
    float[] monomials = new float[Batch.TERMS];
    NodeFrame.monomials(place, 1, monomials, 0);
    return IntStream.range(0, Amplitudes.MONOMIALS)
            .mapToDouble(k -> monomials[k] * layer.wavelets[0][k * LENGTH + PEAK])
            .sum()
        / Taps.taper(LENGTH, LENGTH)[PEAK];
  }
}
