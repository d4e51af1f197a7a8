package oct.predictor;

import edu.mines.jtk.dsp.FftReal;
import edu.mines.jtk.util.ArrayMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oct.survey.TimeAxis;

/**
 * How much of each of two predictions goes into their blend. A weight is a curve over frequency,
 * plus a trend with time and one with the distance from recorded data. So it varies over the
 * survey.
 *
 * @param band in Hz: the curve's knots lie evenly from zero to it
 * @param gap the distance at which that trend passes zero
 * @param numbers for the first prediction and then the second: the knots, and the two trends
 */
public record BlendWeights(TimeAxis time, double band, double gap, List<Double> numbers) {
  public static final int KNOTS = 9;

  /** The numbers for one prediction. */
  public static final int EACH = KNOTS + 2;

  /** Weights that are the same everywhere. */
  public static List<Double> constant(double first, double second) {
    return IntStream.range(0, 2 * EACH)
        .mapToObj(i -> i % EACH >= KNOTS ? 0 : i < EACH ? first : second)
        .toList();
  }

  public BlendWeights with(List<Double> others) {
    return new BlendWeights(time, band, gap, others);
  }

  /** The blend of two traces, at that distance from the nearest recording. */
  public float[] blend(float[] first, float[] second, double distance) {
    return ArrayMath.add(
        weigh(first, numbers.subList(0, EACH), distance),
        weigh(second, numbers.subList(EACH, 2 * EACH), distance));
  }

  /** One prediction's part of the blend. It is linear in its {@link #EACH} numbers. */
  public float[] weigh(float[] trace, List<Double> own, double distance) {
    // The padding keeps the end of the trace from wrapping round to its start.
    int length = FftReal.nfftSmall(trace.length + (int) (2 * KNOTS / (band * time.interval())));
    FftReal fft = new FftReal(length);
    float[] values = Arrays.copyOf(trace, length + 2);
    fft.realToComplex(-1, values, values);
    for (int f = 0; f <= length / 2; f++) {
      double place =
          Math.min(KNOTS - 1, (KNOTS - 1) * (double) f / (length * time.interval() * band));
      int knot = Math.min(KNOTS - 2, (int) place);
      float weight =
          (float) ((own.get(knot) + (place - knot) * (own.get(knot + 1) - own.get(knot))) / length);
      values[2 * f] *= weight;
      values[2 * f + 1] *= weight;
    }
    fft.complexToReal(1, values, values);
    double ofGap = distance < 0 ? 0 : own.get(KNOTS + 1) * (distance - gap) / (distance + gap);
    double ofTime = own.get(KNOTS);
    float[] weighed = new float[trace.length];
    for (int s = 0; s < trace.length; s++) {
      // The filter would otherwise ring into the silence before the first event.
      weighed[s] =
          trace[s] == 0
              ? 0
              : (float) (values[s] + (ofGap + ofTime * (2.0 * s / trace.length - 1)) * trace[s]);
    }
    return weighed;
  }
}
