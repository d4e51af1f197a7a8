package oct.survey;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Measures how much of their energy some traces share with their neighbours, at any dip. Random
 * noise shares none. The best lag of a window finds some likeness by chance too, so that is
 * measured as well, on the same neighbour with its phases scrambled.
 */
public final class Coherence {
  /** With fewer, the scatter between the pairs says too little of the error. */
  public static final int FEWEST_PAIRS = 8;

  // In periods.
  private static final double WINDOW = 2.5;
  private static final double LAG = 0.75;

  private static final int SCRAMBLES = 4;

  /** In standard errors. Only what lies beyond this counts as shared. */
  private static final double CHANCE = 2;

  /** A trace, and a neighbour of the same length. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Pair(float[] own, float[] neighbour) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final int window;
  private final int lag;
  private final int length;
  private final FftReal transform;

  private Coherence(double period) {
    window = (int) Math.max(8, WINDOW * period);
    lag = (int) Math.ceil(LAG * period);
    length = FftReal.nfftSmall(window + 2 * lag);
    transform = new FftReal(length);
  }

  /**
   * The share, from 0 to 1.
   *
   * @param period the length of a wavelet, in samples
   */
  public static double of(List<Pair> pairs, double period) {
    Coherence measure = new Coherence(period);
    List<Vector2> sums = pairs.stream().map(measure::sums).toList();
    Vector2 all = sums.stream().reduce(Vector2.ZERO, Vector2::plus);
    if (all.y() <= 0) {
      return 0;
    }
    double share = all.x() / all.y();
    double scatter = sums.stream().mapToDouble(one -> Math.pow(one.x() - share * one.y(), 2)).sum();
    return Math.max(0, Math.min(1, share - CHANCE * Math.sqrt(scatter) / all.y()));
  }

  /** The likeness beyond chance as x, and as y the most that it could be. Both go by energy. */
  private Vector2 sums(Pair pair) {
    Vector2 sum = Vector2.ZERO;
    for (int first = 0; first < pair.own.length; first += window) {
      float[] own = cut(pair.own, first, window);
      float[] other = cut(pair.neighbour, first - lag, length);
      double chance = 0;
      for (int i = 0; i < SCRAMBLES; i++) {
        chance += likeness(own, scrambled(other)) / SCRAMBLES;
      }
      sum = sum.plus(new Vector2(likeness(own, other) - chance, 1 - chance).times(energy(own)));
    }
    return sum;
  }

  public static double energy(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += (double) sample * sample;
    }
    return sum;
  }

  private static float[] cut(float[] samples, int first, int length) {
    float[] part = new float[length];
    for (int s = Math.max(0, first); s < Math.min(samples.length, first + length); s++) {
      part[s - first] = samples[s];
    }
    return part;
  }

  private double likeness(float[] own, float[] other) {
    double best = 0;
    for (int shift = 0; shift <= 2 * lag; shift++) {
      double correlation = Resemblance.of(own, cut(other, shift, window)).correlation();
      best = correlation > best ? correlation : best;
    }
    return best;
  }

  private float[] scrambled(float[] samples) {
    float[] values = Arrays.copyOf(samples, samples.length + 2);
    transform.realToComplex(-1, values, values);
    for (int k = 2; k < samples.length; k += 2) {
      Vector2 turned =
          Vector2.towards(random.nextDouble(360)).times(Math.hypot(values[k], values[k + 1]));
      values[k] = (float) turned.x();
      values[k + 1] = (float) turned.y();
    }
    transform.complexToReal(1, values, values);
    return values;
  }
}
