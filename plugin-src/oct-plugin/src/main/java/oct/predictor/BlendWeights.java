package oct.predictor;

import edu.mines.jtk.dsp.FftReal;
import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
  private float[] weigh(float[] trace, List<Double> own, double distance) {
    float[] weighed = filtered(trace, spectrumOf(trace), own.subList(0, KNOTS));
    addTrends(trace, own.get(KNOTS), own.get(KNOTS + 1), distance, weighed);
    return weighed;
  }

  /** What each of a prediction's {@link #EACH} numbers adds to the blend, where it is 1. */
  public List<float[]> terms(float[] trace, double distance) {
    float[] spectrum = spectrumOf(trace);
    List<float[]> terms = new ArrayList<>();
    for (int knot = 0; knot < KNOTS; knot++) {
      List<Double> unit = new ArrayList<>(Collections.nCopies(KNOTS, 0.0));
      unit.set(knot, 1.0);
      terms.add(filtered(trace, spectrum, unit));
    }
    for (int trend = 0; trend < 2; trend++) {
      terms.add(new float[trace.length]);
      addTrends(trace, 1 - trend, trend, distance, terms.get(KNOTS + trend));
    }
    return terms;
  }

  private float[] spectrumOf(float[] trace) {
    // The padding keeps the end of the trace from wrapping round to its start.
    int length = FftReal.nfftSmall(trace.length + (int) (2 * KNOTS / (band * time.interval())));
    float[] values = Arrays.copyOf(trace, length + 2);
    new FftReal(length).realToComplex(-1, values, values);
    return values;
  }

  private float[] filtered(float[] trace, float[] spectrum, List<Double> curve) {
    int length = spectrum.length - 2;
    double[] knots = curve.stream().mapToDouble(Double::doubleValue).toArray();
    double step = (KNOTS - 1) / (length * time.interval() * band);
    float[] values = new float[spectrum.length];
    for (int f = 0; f <= length / 2; f++) {
      double place = Math.min(KNOTS - 1, f * step);
      int knot = Math.min(KNOTS - 2, (int) place);
      float weight =
          (float) ((knots[knot] + (place - knot) * (knots[knot + 1] - knots[knot])) / length);
      values[2 * f] = weight * spectrum[2 * f];
      values[2 * f + 1] = weight * spectrum[2 * f + 1];
    }
    new FftReal(length).complexToReal(1, values, values);
    float[] filtered = new float[trace.length];
    for (int s = 0; s < trace.length; s++) {
      // The filter would otherwise ring into the silence before the first event.
      filtered[s] = trace[s] == 0 ? 0 : values[s];
    }
    return filtered;
  }

  private void addTrends(
      float[] trace, double ofTime, double ofDistance, double distance, float[] to) {
    double ofGap = distance < 0 ? 0 : ofDistance * (distance - gap) / (distance + gap);
    double step = 2 * ofTime / trace.length;
    for (int s = 0; s < trace.length; s++) {
      to[s] += (float) ((ofGap - ofTime + step * s) * trace[s]);
    }
  }
}
